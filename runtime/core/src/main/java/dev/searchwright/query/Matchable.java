package dev.searchwright.query;

/**
 * What a query on several fields can search: a text or keyword field, such a field {@code boosted},
 * a document's {@code allFields()}, or {@link Queries#fields}.
 *
 * @param <S> the fields' scope
 */
public interface Matchable<S> {}
