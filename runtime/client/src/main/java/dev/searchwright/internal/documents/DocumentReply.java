package dev.searchwright.internal.documents;

import dev.searchwright.SearchException;
import dev.searchwright.internal.binding.JoinSource;
import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.internal.reply.EngineError;
import dev.searchwright.internal.reply.ReadHit;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.schema.Relation;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What the engine says of one document: after a get or a write, alone or among many. */
public final class DocumentReply<D> {
  private String index = "";
  private @Nullable String id;
  private @Nullable String result;
  private @Nullable Boolean found;
  private @Nullable Long version;
  private @Nullable Long seqNo;
  private @Nullable Long primaryTerm;
  private @Nullable D document;

  /** Whether the id is that of another class in the same join. */
  private boolean isForeign;

  public int status;
  public @Nullable EngineError error;

  /** Reads one reply. A source is bound only if its root is given. */
  public static <D> DocumentReply<D> read(JsonIn in, @Nullable FieldModel<D> root) {
    DocumentReply<D> reply = new DocumentReply<>();
    for (String name = in.firstMember(); name != null; name = in.nextMember()) {
      switch (name) {
        case "_index" -> reply.index = in.text();
        case "_id" -> reply.id = in.textOrNull();
        case "result" -> reply.result = in.text();
        case "found" -> reply.found = in.booleanValue();
        case "_version" -> reply.version = in.longValue();
        case "_seq_no" -> reply.seqNo = in.longValue();
        case "_primary_term" -> reply.primaryTerm = in.longValue();
        case "status" -> reply.status = in.intValue();
        case "error" -> reply.error = EngineError.read(in);
        default -> {
          if (root != null && name.equals("_source")) {
            reply.readSource(in, root);
          } else {
            in.skip();
          }
        }
      }
    }
    return reply;
  }

  private void readSource(JsonIn in, FieldModel<D> root) {
    Relation relation = root.relation();
    JsonIn source = in;
    if (relation != null) {
      String json = in.rawValue();
      isForeign = JoinSource.of(relation, json).foreignName().isPresent();
      source = JsonIn.again(json).withSources(in.sources());
    }
    document = isForeign ? null : ReadHit.readSource(source, root, index, String.valueOf(id));
  }

  public static DocumentReply<Void> status(JsonIn in) {
    return read(in, null);
  }

  public static boolean found(JsonIn in) {
    return in.required(read(in, null).found, "found");
  }

  public static boolean deleted(JsonIn in) {
    return in.required(read(in, null).result, "result").equals("deleted");
  }

  /** Whether a pipeline dropped it. An update that changed nothing has a version or a number. */
  public boolean isDropped() {
    return "noop".equals(result) && seqNo == null && (version == null || version < 0);
  }

  /** Checks that a bulk item says how it went. A delete of nothing is a 404 without an error. */
  public DocumentReply<D> requireOutcome(JsonIn in) {
    if (status / 100 != 2 && !"not_found".equals(result)) {
      in.required(error, "error");
    }
    return this;
  }

  public String index() {
    return index;
  }

  public String result(JsonIn in) {
    return in.required(result, "result");
  }

  public String id(JsonIn in) {
    return in.required(id, "_id");
  }

  public Optional<D> document(JsonIn in) {
    if (error != null) {
      throw new SearchException(
          "Document \"" + id + "\" of index " + index + " cannot be fetched: " + error,
          0,
          error.type(),
          error.root().toString());
    }
    return in.required(found, "found") && !isForeign
        ? Optional.of(in.required(document, "_source"))
        : Optional.empty();
  }

  public long seqNo(JsonIn in) {
    return in.required(seqNo, "_seq_no");
  }

  public long primaryTerm(JsonIn in) {
    return in.required(primaryTerm, "_primary_term");
  }
}
