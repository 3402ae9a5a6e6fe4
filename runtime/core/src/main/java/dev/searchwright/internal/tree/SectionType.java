package dev.searchwright.internal.tree;

/** The nodes of a request that are neither queries nor aggregations. */
public enum SectionType implements NodeType {
  SEARCH,
  SORT,
  HIGHLIGHT,
  INNER_HITS,
  COLLAPSE,
  RESCORE,
  SCORE_FUNCTION,
  COMPLETION_SUGGESTER,
  TERM_SUGGESTER,
  PHRASE_SUGGESTER,
  /** The text for the suggesters that have none. */
  SHARED_TEXT,
  /** A mention of a computed field. */
  COMPUTED_FIELD;

  /** Between the bits of the usual queries and those of the usual aggregations. */
  private static final int FIRST_BIT = 22;

  @Override
  @SuppressWarnings("EnumOrdinal") // The bit is never stored.
  public long bit() {
    return NodeType.sharedBit(FIRST_BIT + ordinal());
  }
}
