package dev.searchwright.internal.dialect;

import java.util.List;

/**
 * Failures that depend on the data or on a setting, so that a request is sent all the same, each
 * with its way round.
 */
public enum KnownFailure {
  DEEP_PAGE("Page with after(Cursor.START), or stream the hits", "Result window is too large"),

  MANY_INNER_HITS(
      "Ask for fewer with from(…) and size(…), or raise the index setting max_inner_result_window",
      "Inner result window is too large",
      "Top hits result window is too large"),

  MANY_CLAUSES(
      "Each condition of a chain is a clause, as is each value of in(…) on a date and of containsAtLeast(…)."
          + " Join values in one in(…) or a range, or raise the engine's max_clause_count",
      "maxClauseCount"),

  MANY_VALUES(
      "Split the values over several in(…) that are joined by or(…)",
      "used in the Terms Query request has exceeded"),

  INTRICATE_PATTERN(
      "Shorten the wildcard or regexp, above all the text between two stars",
      "Determinizing automaton"),

  MANY_BUCKETS(
      "Ask for fewer buckets, or stream a composite. Note that rareTerms() makes a bucket for every value if it has children"
          + " under other buckets, has a condition below it, or is on a list of numbers",
      "too_many_buckets_exception"),

  WORDLESS_INTERVALS(
      "OpenSearch fails so if the text of a rule in Intervals.allOf has no words: leave that rule out",
      "Sub-iterators of ConjunctionDISI"),

  UNMAPPED_SIGNIFICANT_TEXT(
      "OpenSearch fails so if an index lacks the field of a significantText(): search only the indexes that have it",
      "MappedFieldType.indexAnalyzer()"),

  NO_SCORES(
      "Under nested() or multiTerms(…), a child that reads scores may get none. Use terms(), or sort top hits by fields alone",
      "also has a scoring child agg",
      "Scorable.score()"),

  INNER_HITS_OF_NESTED_TOP_HITS(
      "One known cause is a search with innerHits, and topHits() under nested()."
          + " Use any() in the query, or ask for the aggregation in a search of size(0)",
      "Error retrieving path",
      "extracted source isn't an object or an array",
      "index_out_of_bounds_exception: Index: ");

  private final String wayRound;

  @SuppressWarnings("ImmutableEnumChecker") // It is an unmodifiable list.
  private final List<String> signs;

  KnownFailure(String wayRound, String... signs) {
    this.wayRound = wayRound;
    this.signs = List.of(signs);
  }

  /** What to add to an engine's innermost reason; empty if it is none of these. */
  public static String explain(String reason) {
    for (KnownFailure failure : values()) {
      if (failure.signs.stream().anyMatch(reason::contains)) {
        return ". " + failure.wayRound;
      }
    }
    return "";
  }
}
