package dev.searchwright.query;

import dev.searchwright.internal.schema.HasModel;

/**
 * A field of a document, as generated code describes it.
 *
 * @param <S> its scope: the document class, or the class of the nested path it lies in
 * @param <V> the Java type of one of its values
 */
public interface Field<S, V> extends HasModel<V> {
  /** The full path in the index, such as {@code seller.country}. */
  String path();
}
