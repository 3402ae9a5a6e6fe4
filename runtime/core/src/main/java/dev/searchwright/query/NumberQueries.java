package dev.searchwright.query;

/**
 * Queries on numbers.
 *
 * @param <S> the field's scope
 * @param <V> the Java type of one of its values
 */
public interface NumberQueries<S, V> extends RangeQueries<S, V>, SetQueries<S, V> {}
