package dev.searchwright.query;

/**
 * A {@link Matchable} that is not a keyword, for the queries that need words.
 *
 * @param <S> the fields' scope
 */
public interface MatchableText<S> extends Matchable<S> {}
