package dev.searchwright.query;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.tree.ClauseNode;

/**
 * A full-text query for words that may be misspelt.
 *
 * @param <S> the scope it is valid in
 * @param <Q> the clause's own class
 */
public abstract class MatchClause<S, Q extends MatchClause<S, Q>> extends WordsClause<S, Q> {
  MatchClause(ClauseNode clause) {
    super(clause);
  }

  /** Analyses the text with this analyzer instead of the field's. */
  public final Q analyzer(String name) {
    return withName("analyzer", name);
  }

  /** Forgives typing errors: more in a longer word, and two at most. */
  public final Q fuzzy() {
    return options.has("fuzziness") ? with(options) : withName("fuzziness", "AUTO");
  }

  /** Forgives this many typing errors in each word, from 0 to 2. */
  public final Q maxEdits(int edits) {
    return with(options.with("fuzziness", Checks.between(0, 2, edits, describe("maxEdits"))));
  }

  /**
   * With {@link #fuzzy} or {@link #maxEdits}, forgives no error in this many first characters of a
   * word.
   */
  public final Q prefixLength(int characters) {
    return withCount("prefix_length", 0, characters);
  }

  /** Tries at most this many similar words for a fuzzy word or a prefix; 50 by default. */
  public final Q maxExpansions(int words) {
    return withCount("max_expansions", 1, words);
  }

  /**
   * With {@link #fuzzy} or {@link #maxEdits}, whether swapping two neighbours is one error, as by
   * default, or two.
   */
  public final Q transpositions(boolean oneEdit) {
    return with(options.with("fuzzy_transpositions", oneEdit));
  }
}
