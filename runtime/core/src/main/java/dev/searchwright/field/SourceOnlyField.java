package dev.searchwright.field;

/**
 * A value that is stored with the document and cannot be searched.
 *
 * @param <S> its scope
 * @param <V> the Java type of one of its values
 */
public class SourceOnlyField<S, V> extends Descriptor<S, V> {
  /** For generated code. */
  public SourceOnlyField(Declaration declaration) {
    super(declaration);
  }
}
