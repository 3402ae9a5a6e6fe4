package dev.searchwright.query;

import dev.searchwright.internal.json.Options;

/**
 * A full-text {@code match}.
 *
 * @param <S> the scope it is valid in
 */
public final class MatchQuery<S> extends MatchClause<S, MatchQuery<S>> {
  MatchQuery(Head head, Options options) {
    super(head, options);
  }

  @Override
  MatchQuery<S> with(Options changed) {
    return new MatchQuery<>(head, changed);
  }

  /** Matches every document, instead of none, when the text has no words. */
  public MatchQuery<S> matchAllIfEmpty() {
    return withName("zero_terms_query", "all");
  }
}
