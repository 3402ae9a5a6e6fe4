package dev.searchwright.field;

import dev.searchwright.suggest.Completions;

/**
 * A {@code completion} field, which offers its inputs by their start.
 *
 * @param <D> the document class
 * @param <V> the Java type of one of its values
 */
public class CompletionField<D, V> extends Descriptor<D, V> implements Completions<D, V> {
  /** For generated code. */
  public CompletionField(Declaration declaration) {
    super(declaration);
  }
}
