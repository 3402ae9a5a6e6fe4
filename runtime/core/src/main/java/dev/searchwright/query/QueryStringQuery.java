package dev.searchwright.query;

import dev.searchwright.internal.tree.ClauseNode;

/**
 * A query in the syntax of {@code query_string} or {@code simple_query_string}.
 *
 * @param <S> the scope it is valid in
 */
public final class QueryStringQuery<S> extends WordsClause<S, QueryStringQuery<S>> {
  QueryStringQuery(ClauseNode clause) {
    super(clause);
  }

  @Override
  QueryStringQuery<S> copy(ClauseNode changed) {
    return new QueryStringQuery<>(changed);
  }

  /** Analyses the words with this analyzer instead of each field's. Not for a keyword. */
  public QueryStringQuery<S> analyzer(String name) {
    MatchFields.requireAnalysable(options);
    return withName("analyzer", name);
  }

  /** Analyses words that end in {@code *} too, rather than only normalizing them. */
  public QueryStringQuery<S> analyzeWildcard() {
    return with(options.with("analyze_wildcard", true));
  }

  /** Ignores a value that does not fit its field, such as a word for a number. */
  public QueryStringQuery<S> lenient() {
    return with(options.with("lenient", true));
  }
}
