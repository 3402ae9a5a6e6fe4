package dev.searchwright.query;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.tree.ClauseNode;
import dev.searchwright.internal.tree.QueryType;

/**
 * A full-text query that looks for each word of a text. By default one word is enough.
 *
 * @param <S> the scope it is valid in
 * @param <Q> the clause's own class
 */
public abstract class WordsClause<S, Q extends WordsClause<S, Q>> extends Clause<S, Q> {
  private static final String MINIMUM = "minimum_should_match";

  WordsClause(ClauseNode clause) {
    super(clause);
  }

  /** Requires every word, instead of any minimum given before. */
  public final Q allWords() {
    return with(options.without(MINIMUM).with(operator(), "and"));
  }

  /**
   * Requires this many of the words, instead of {@link #allWords}. A text with fewer matches
   * nothing, unless it is a single word; {@link #minimumShouldMatchPercent} suits a text of any
   * length.
   */
  public final Q minimumShouldMatch(int words) {
    // As text, since combined_fields takes no number here.
    return anyWords()
        .withName(MINIMUM, Integer.toString(Checks.atLeast(1, words, describe(MINIMUM))));
  }

  /** Requires this share of the words, rounded down, instead of {@link #allWords}. */
  public final Q minimumShouldMatchPercent(int percent) {
    return anyWords().withPercent(MINIMUM, percent);
  }

  /** Beside the operator {@code and} no word is optional, so a minimum could never be met. */
  private Q anyWords() {
    Checks.that(
        !(clause.type() == QueryType.QUERY_STRING && MatchFields.areSeveral(options)),
        describe(MINIMUM),
        "would be ignored on several fields. Use simpleQueryString, or one field");
    return with(options.without(operator()));
  }

  private String operator() {
    return clause.type() == QueryType.QUERY_STRING || clause.type() == QueryType.SIMPLE_QUERY_STRING
        ? "default_operator"
        : "operator";
  }
}
