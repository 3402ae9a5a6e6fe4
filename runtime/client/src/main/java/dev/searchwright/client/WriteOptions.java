package dev.searchwright.client;

import dev.searchwright.hit.DocumentVersion;
import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.http.Call;
import dev.searchwright.internal.http.Urls;
import org.jspecify.annotations.Nullable;

/** How one document is written or deleted. It is immutable: each method returns a changed copy. */
public final class WriteOptions {
  private static final WriteOptions DEFAULTS =
      new WriteOptions(false, false, null, null, null, null);

  final boolean createOnly;
  final boolean refresh;
  final @Nullable String routing;
  final @Nullable Version expected;
  final @Nullable String id;
  final @Nullable String pipeline;

  private WriteOptions(
      boolean createOnly,
      boolean refresh,
      @Nullable String routing,
      @Nullable Version expected,
      @Nullable String id,
      @Nullable String pipeline) {
    Checks.that(
        !createOnly || expected == null, "createOnly and ifUnchanged", "exclude each other");
    this.createOnly = createOnly;
    this.refresh = refresh;
    this.routing = routing;
    this.expected = expected;
    this.id = id;
    this.pipeline = pipeline;
  }

  /** No condition, no routing and no refresh. */
  public static WriteOptions defaults() {
    return DEFAULTS;
  }

  /** Makes {@code index} throw a {@code ConflictException} if the id is taken. */
  public WriteOptions createOnly() {
    return new WriteOptions(true, refresh, routing, expected, id, pipeline);
  }

  /** Throws a {@code ConflictException} if the document is no longer at this version. */
  public WriteOptions ifUnchanged(Version version) {
    Checks.that(
        !Checks.present(version, "The version").equals(Documents.NO_VERSION),
        "The version",
        "is that of a dropped document, which was never stored");
    return new WriteOptions(createOnly, refresh, routing, version, id, pipeline);
  }

  /** Throws a {@code ConflictException} if the document is no longer at the version of a hit. */
  public WriteOptions ifUnchanged(DocumentVersion version) {
    Checks.present(version, "The version");
    return ifUnchanged(new Version(version.seqNo(), version.primaryTerm()));
  }

  /** Refreshes the document's shard, so that the next search sees the change. */
  public WriteOptions refresh() {
    return new WriteOptions(createOnly, true, routing, expected, id, pipeline);
  }

  /** Picks the shard by this value instead of the id. Reads by id then need it too. */
  public WriteOptions routing(String value) {
    return new WriteOptions(createOnly, refresh, Urls.routing(value), expected, id, pipeline);
  }

  /**
   * Makes {@code index} store the document under this id. It must have no other in an {@code @Id}.
   */
  public WriteOptions id(String value) {
    return new WriteOptions(createOnly, refresh, routing, expected, Urls.id(value), pipeline);
  }

  /**
   * Makes {@code index} pass the document through this ingest pipeline instead of the index's
   * default.
   */
  public WriteOptions pipeline(String name) {
    return new WriteOptions(
        createOnly, refresh, routing, expected, id, Checks.notBlank(name, "The pipeline"));
  }

  /** These options with the routing that was worked out for the document. */
  WriteOptions routed(@Nullable String value) {
    return value == null || value.equals(routing) ? this : routing(value);
  }

  /** These options, if an update or delete can honour them. */
  WriteOptions forChange() {
    String rule = "is for index, not for update or delete";
    Checks.that(!createOnly, "createOnly", rule);
    Checks.that(id == null, "The option id", rule);
    Checks.that(pipeline == null, "A pipeline", rule);
    return this;
  }

  void requireIdIfConditional(@Nullable String documentId) {
    Checks.that(
        documentId != null || expected == null,
        "ifUnchanged",
        "needs a document with an @Id, or the option id");
  }

  Call addTo(Call call) {
    return call.param("op_type", createOnly ? "create" : null)
        .param("refresh", refresh ? "true" : null)
        .param("routing", routing)
        .param("if_seq_no", expected == null ? null : Long.toString(expected.seqNo()))
        .param("if_primary_term", expected == null ? null : Long.toString(expected.primaryTerm()))
        .param("pipeline", pipeline);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof WriteOptions && toString().equals(other.toString());
  }

  @Override
  public int hashCode() {
    return toString().hashCode();
  }

  /** Returns the options as the query string of a URL, such as {@code ?refresh=true}. */
  @Override
  public String toString() {
    return addTo(Call.of(Call.Effect.ONCE, "PUT")).param("id", id).path;
  }
}
