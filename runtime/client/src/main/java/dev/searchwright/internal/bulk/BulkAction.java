package dev.searchwright.internal.bulk;

import dev.searchwright.internal.documents.OtherShards;
import dev.searchwright.internal.http.Urls;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.Json;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.schema.Relation;
import java.nio.ByteBuffer;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** One write of a bulk request, as the one or two lines that are sent for it. */
public final class BulkAction {
  /** What it does to its document. */
  public enum Kind {
    INDEX,
    CREATE,
    UPDATE,
    DELETE;

    private final String member = name().toLowerCase(Locale.ROOT);
  }

  final Kind kind;
  final @Nullable String id;
  final @Nullable String routing;
  private final Options members;
  private final byte[] head;
  private final byte @Nullable [] body;

  /** Takes the status of a write whose conflict is no failure, and which may thus be repeated. */
  @Nullable IntConsumer judge;

  /** For an update that depends on it, gives the body for a stored source, or null for its own. */
  @Nullable Function<String, @Nullable Fragment> bodyOver;

  /** Sees the stored source that this would change, and throws if it must not. */
  @Nullable Consumer<String> guard;

  /** Set if this may add a document whose id can be on another shard. A load has only one kind. */
  @Nullable Newcomers newcomers;

  private String guardedField = "";

  /**
   * A bad id is refused here, as the engine would refuse the whole batch for it.
   *
   * @param members those of the first line, apart from the id and routing
   */
  public BulkAction(
      Kind kind,
      @Nullable String id,
      @Nullable String routing,
      Options members,
      byte @Nullable [] body) {
    this.kind = kind;
    this.id = id;
    this.routing = routing;
    this.members = members;
    Options routed = addressed(members, id, routing);
    this.head = Json.bytes(Fragment.of(Options.NONE.with(kind.member, routed)), null);
    this.body = body;
    // In JSON a line break is only ever white space, from a printer that indents or a raw value.
    for (int i = 0; body != null && i < body.length; i++) {
      if (body[i] == '\n') {
        body[i] = ' ';
      }
    }
  }

  /** Has this update fitted to the stored document before it is sent. */
  public BulkAction fittedBy(Function<String, @Nullable Fragment> body) {
    bodyOver = body;
    return this;
  }

  /** Has one field of the stored document checked before this is sent, if it could change one. */
  public BulkAction guardedBy(String field, Consumer<String> check) {
    guard = kind == Kind.CREATE ? null : check;
    guardedField = field;
    return this;
  }

  /** Has this refused if its id is stored under another routing. */
  public BulkAction onlyCopy(OtherShards shards, Relation relation) {
    newcomers = new Newcomers(shards, relation);
    return this;
  }

  /**
   * This update with another body, which holds only for one version. A condition of its own stays.
   */
  BulkAction ifStill(long seqNo, long primaryTerm, byte[] fitted) {
    Options condition = Options.NONE.with("if_seq_no", seqNo).with("if_primary_term", primaryTerm);
    return new BulkAction(kind, id, routing, isConditional() ? members : condition, fitted);
  }

  /** Its document, as a multi-get names it. */
  Options address() {
    Options fetched =
        bodyOver == null ? Options.NONE.append("_source", Fragment.of(guardedField)) : Options.NONE;
    return addressed(fetched, id, routing);
  }

  private static Options addressed(Options members, @Nullable String id, @Nullable String routing) {
    Options named = id == null ? members : members.with("_id", Urls.id(id));
    return routing == null ? named : named.with("routing", routing);
  }

  BulkAction judgedBy(IntConsumer status) {
    judge = status;
    return this;
  }

  /** Whether it leaves its document the same whatever came before. */
  boolean overrides() {
    return id != null && (kind == Kind.INDEX || kind == Kind.DELETE) && !isConditional();
  }

  /** Whether it may be sent again after it may have been applied. */
  boolean isRepeatable() {
    return judge != null || overrides();
  }

  boolean isConditional() {
    return members.has("if_seq_no") || members.has("version");
  }

  /** Whether a data stream would take it as a {@code create}. */
  boolean isPlainIndex() {
    return kind == Kind.INDEX && judge == null && !isConditional();
  }

  BulkAction forDataStream() {
    return isPlainIndex() ? new BulkAction(Kind.CREATE, id, routing, members, body) : this;
  }

  int size() {
    return head.length + 1 + (body == null ? 0 : body.length + 1);
  }

  void writeTo(ByteBuffer request) {
    request.put(head).put((byte) '\n');
    if (body != null) {
      request.put(body).put((byte) '\n');
    }
  }
}
