package dev.searchwright.query;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.tree.ClauseNode;

/**
 * Matches keywords that are a few edits from a text.
 *
 * @param <S> the scope it is valid in
 */
public final class FuzzyQuery<S> extends Clause<S, FuzzyQuery<S>> {
  FuzzyQuery(ClauseNode clause) {
    super(clause);
  }

  @Override
  FuzzyQuery<S> copy(ClauseNode changed) {
    return new FuzzyQuery<>(changed);
  }

  /** Allows this many edits, from 0 to 2, whatever the length of the text. */
  public FuzzyQuery<S> maxEdits(int edits) {
    return with(options.with("fuzziness", Checks.between(0, 2, edits, describe("maxEdits"))));
  }

  /** Allows no edit in this many first characters. */
  public FuzzyQuery<S> prefixLength(int characters) {
    return withCount("prefix_length", 0, characters);
  }

  /** Tries at most this many similar values; 50 by default. */
  public FuzzyQuery<S> maxExpansions(int values) {
    return withCount("max_expansions", 1, values);
  }

  /** Whether swapping two neighbours is one edit, as by default, or two. */
  public FuzzyQuery<S> transpositions(boolean oneEdit) {
    return with(options.with("transpositions", oneEdit));
  }
}
