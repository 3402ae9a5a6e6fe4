package dev.searchwright.client;

import dev.searchwright.SearchException;
import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.internal.reply.EngineError;
import dev.searchwright.internal.reply.ReadHit;
import dev.searchwright.internal.schema.FieldModel;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What the engine says of one document: after a get or a write, alone or among many. */
final class DocumentReply<D> {
  private String index = "";
  private @Nullable String id;
  private @Nullable String result;
  private @Nullable Boolean found;
  private @Nullable Long seqNo;
  private @Nullable Long primaryTerm;
  private @Nullable D document;
  int status;
  @Nullable EngineError error;

  /** Reads one reply. A source is bound only if its root is given. */
  static <D> DocumentReply<D> read(JsonIn in, @Nullable FieldModel<D> root) {
    DocumentReply<D> reply = new DocumentReply<>();
    for (String name = in.firstMember(); name != null; name = in.nextMember()) {
      switch (name) {
        case "_index" -> reply.index = in.text();
        case "_id" -> reply.id = in.textOrNull();
        case "result" -> reply.result = in.text();
        case "found" -> reply.found = in.booleanValue();
        case "_seq_no" -> reply.seqNo = in.longValue();
        case "_primary_term" -> reply.primaryTerm = in.longValue();
        case "status" -> reply.status = in.intValue();
        case "error" -> reply.error = EngineError.read(in);
        default -> {
          if (root != null && name.equals("_source")) {
            reply.document = ReadHit.readSource(in, root, reply.index, String.valueOf(reply.id));
          } else {
            in.skip();
          }
        }
      }
    }
    return reply;
  }

  static DocumentReply<Void> status(JsonIn in) {
    return read(in, null);
  }

  static boolean found(JsonIn in) {
    return in.required(read(in, null).found, "found");
  }

  static boolean deleted(JsonIn in) {
    return in.required(read(in, null).result, "result").equals("deleted");
  }

  static Written written(JsonIn in) {
    DocumentReply<?> reply = read(in, null);
    String result = in.required(reply.result, "result");
    return new Written(
        reply.index,
        reply.id(in),
        result.equals("created"),
        !result.equals("noop"),
        reply.version(in));
  }

  String id(JsonIn in) {
    return in.required(id, "_id");
  }

  Optional<D> document(JsonIn in) {
    if (error != null) {
      throw new SearchException(
          "Document \"" + id + "\" of index " + index + " cannot be fetched: " + error,
          0,
          error.type(),
          error.root().toString());
    }
    return in.required(found, "found")
        ? Optional.of(in.required(document, "_source"))
        : Optional.empty();
  }

  Version version(JsonIn in) {
    return new Version(in.required(seqNo, "_seq_no"), in.required(primaryTerm, "_primary_term"));
  }
}
