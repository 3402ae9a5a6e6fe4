package dev.searchwright.field;

import dev.searchwright.query.Searchable;

/**
 * The base of the generated class of an object path. Its fields share its scope.
 *
 * @param <S> its scope
 * @param <V> the object's class
 */
public abstract class ObjectField<S, V> extends Descriptor<S, V> implements Searchable<S, V> {
  /** For generated code. */
  protected ObjectField(Declaration declaration) {
    super(declaration);
  }
}
