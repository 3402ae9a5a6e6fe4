package dev.searchwright.field;

import dev.searchwright.suggest.ContextCompletions;

/**
 * The base of the generated class of a {@code completion} field with contexts.
 *
 * @param <D> the document class
 * @param <C> the generated class, which has a method for each context
 * @param <V> the Java type of one of its values
 */
public abstract class ContextCompletionField<D, C, V> extends Descriptor<D, V>
    implements ContextCompletions<D, C, V> {
  /** For generated code. */
  protected ContextCompletionField(Declaration declaration) {
    super(declaration);
  }
}
