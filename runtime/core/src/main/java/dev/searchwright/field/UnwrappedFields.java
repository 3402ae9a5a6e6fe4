package dev.searchwright.field;

import dev.searchwright.internal.schema.FieldModel;

/**
 * The base of the generated class of a {@code @JsonUnwrapped} property, which has no path itself.
 */
public abstract class UnwrappedFields {
  private final FieldModel<?> parent;

  /** For generated code. */
  protected UnwrappedFields(Declaration declaration) {
    this.parent = declaration.parent();
  }

  /** For generated code: starts the declaration of a property, which is stored in the parent. */
  protected final Declaration declare(String name, String mappingType, Class<?> valueType) {
    return new Declaration(parent, name, mappingType, valueType);
  }
}
