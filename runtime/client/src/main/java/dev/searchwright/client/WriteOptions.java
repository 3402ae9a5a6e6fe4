package dev.searchwright.client;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.http.Call;
import dev.searchwright.internal.http.Urls;
import org.jspecify.annotations.Nullable;

/** How one document is written or deleted. It is immutable: each method returns a changed copy. */
public final class WriteOptions {
  private static final WriteOptions DEFAULTS = new WriteOptions(false, false, null, null);

  final boolean createOnly;
  final boolean refresh;
  final @Nullable String routing;
  final @Nullable Version expected;

  private WriteOptions(
      boolean createOnly, boolean refresh, @Nullable String routing, @Nullable Version expected) {
    Checks.that(
        !createOnly || expected == null, "createOnly and ifUnchanged", "exclude each other");
    this.createOnly = createOnly;
    this.refresh = refresh;
    this.routing = routing;
    this.expected = expected;
  }

  /** No condition, no routing and no refresh. */
  public static WriteOptions defaults() {
    return DEFAULTS;
  }

  /** Makes {@code index} throw a {@code ConflictException} if the id is taken. */
  public WriteOptions createOnly() {
    return new WriteOptions(true, refresh, routing, expected);
  }

  /** Throws a {@code ConflictException} if the document is no longer at this version. */
  public WriteOptions ifUnchanged(Version version) {
    return new WriteOptions(createOnly, refresh, routing, Checks.present(version, "The version"));
  }

  /** Refreshes the document's shard, so that the next search sees the change. */
  public WriteOptions refresh() {
    return new WriteOptions(createOnly, true, routing, expected);
  }

  /** Picks the shard by this value instead of the id. Reads by id then need it too. */
  public WriteOptions routing(String value) {
    return new WriteOptions(createOnly, refresh, Urls.routing(value), expected);
  }

  Call addTo(Call call) {
    return call.param("op_type", createOnly ? "create" : null)
        .param("refresh", refresh ? "true" : null)
        .param("routing", routing)
        .param("if_seq_no", expected == null ? null : Long.toString(expected.seqNo()))
        .param("if_primary_term", expected == null ? null : Long.toString(expected.primaryTerm()));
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
    return addTo(Call.of(Call.Effect.ONCE, "PUT")).path;
  }
}
