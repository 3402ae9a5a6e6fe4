package dev.searchwright.field;

import dev.searchwright.internal.schema.DescriptorBase;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.query.Field;

/**
 * The base of all field descriptors.
 *
 * @param <S> the field's scope
 * @param <V> the Java type of one of its values
 */
public abstract class Descriptor<S, V> extends DescriptorBase<V> implements Field<S, V> {
  Descriptor(Declaration declaration) {
    super(declaration.register());
  }

  Descriptor(FieldModel<V> model) {
    super(model);
  }

  /** For generated code: starts the declaration of a property or sub-field. */
  protected final Declaration declare(String name, String mappingType, Class<?> valueType) {
    return new Declaration(FieldModel.of(this), name, mappingType, valueType);
  }

  @Override
  public final String path() {
    return FieldModel.of(this).path();
  }

  /** Returns the path. */
  @Override
  public final String toString() {
    return path();
  }
}
