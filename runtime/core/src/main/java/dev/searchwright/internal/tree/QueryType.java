package dev.searchwright.internal.tree;

import java.util.Locale;

/** The types of query, the usual ones first. The text of each is its name in the DSL. */
public enum QueryType implements NodeType {
  BOOL,
  MATCH_ALL,
  TERM,
  TERMS,
  RANGE,
  EXISTS,
  NESTED,
  CONSTANT_SCORE,
  MATCH(true),
  MULTI_MATCH(true),
  MATCH_NONE,
  IDS,
  PARENT_ID,
  PREFIX,
  WILDCARD,
  REGEXP,
  FUZZY,
  TERMS_SET,
  SCRIPT,
  GEO_DISTANCE,
  GEO_BOUNDING_BOX,
  GEO_SHAPE,
  MATCH_PHRASE(true),
  MATCH_PHRASE_PREFIX(true),
  MATCH_BOOL_PREFIX(true),
  INTERVALS(true),
  COMBINED_FIELDS(true),
  QUERY_STRING(true),
  SIMPLE_QUERY_STRING(true),
  MORE_LIKE_THIS(true),
  BOOSTING(true),
  DIS_MAX(true),
  FUNCTION_SCORE(true),
  SCRIPT_SCORE(true),
  DISTANCE_FEATURE(true),
  KNN(true),
  SPARSE_VECTOR(true),
  RANK_FEATURE(true),
  PERCOLATE(true),
  SPAN_TERM(true),
  SPAN_MULTI(true),
  SPAN_NEAR(true),
  SPAN_OR(true),
  SPAN_NOT(true),
  SPAN_FIRST(true),
  SPAN_CONTAINING(true),
  SPAN_WITHIN(true),
  /** A user's own JSON. */
  RAW(true);

  /** Whether it scores even without a boost. */
  final boolean ranks;

  /** Interned, as the writer knows a name that it has seen quickest by its identity. */
  private final String text = name().toLowerCase(Locale.ROOT).intern();

  QueryType() {
    this(false);
  }

  QueryType(boolean ranks) {
    this.ranks = ranks;
  }

  @Override
  @SuppressWarnings("EnumOrdinal") // The bit is never stored.
  public long bit() {
    return this == BOOL ? 1 : this == MATCH_ALL ? 2 : NodeType.sharedBit(ordinal());
  }

  @Override
  public String toString() {
    return text;
  }
}
