package dev.searchwright.internal.tree;

/**
 * Something that few requests have. No node is of such a type, but each node that has the trait, or
 * holds one that does, has its bit. A rule or workaround that it triggers costs the other requests
 * nothing.
 */
public enum Trait implements NodeType {
  /** A query with a {@code _name}. */
  NAME,
  /** A query on a {@code date_nanos} field. */
  NANOS,
  /** A query on a {@code wildcard} field. */
  WILDCARD_FIELD,
  /** A sort key from a nested path, or with a {@code mode}. */
  COMPUTED_KEY,
  /** A sort key on a date. */
  DATE_KEY,
  /** An aggregation that is ordered, or refers to another. */
  REFERENCE,
  /** A search whose query is made of nothing but {@code match_all} and {@code bool}. */
  TRIVIAL_QUERY,
  /** A search of a class that has vectors. */
  VECTORS,
  /** A page of a cursor or a stream. */
  PAGE,
  /** A search with a post filter. */
  POST_FILTER,
  /** A search with a {@code min_score}. */
  MIN_SCORE,
  /** A search that says what to fetch of the source. */
  SOURCE_FILTER,
  /** A search with {@code script_fields}. */
  SCRIPT_FIELDS,
  /** A query on the id of a Spring Data entity. */
  ENTITY_ID;

  /** Past the bits of the sections, and short of those of the usual aggregations. */
  private static final int FIRST_BIT = 36;

  @Override
  @SuppressWarnings("EnumOrdinal") // The bit is never stored.
  public long bit() {
    return NodeType.sharedBit(FIRST_BIT + ordinal());
  }

  long bitIf(boolean holds) {
    return holds ? bit() : 0;
  }
}
