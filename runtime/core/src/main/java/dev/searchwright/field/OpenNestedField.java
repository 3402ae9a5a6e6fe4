package dev.searchwright.field;

import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.query.Field;
import java.util.function.Function;

/**
 * The base of the generated class of a nested path whose elements are maps.
 *
 * @param <P> the parent scope
 * @param <S> the generated class, which is the scope of its members
 * @param <V> the type of one map
 * @param <F> the descriptor of one member
 */
public abstract class OpenNestedField<P, S, V, F extends Field<S, ?>> extends NestedField<P, S, V> {
  private final OpenKeys<F> keys;

  /** For generated code. */
  @SuppressWarnings("this-escape") // Only the model is read, which the superclass has set.
  protected OpenNestedField(
      Declaration declaration, Declaration member, Function<Declaration, F> descriptor) {
    super(declaration);
    keys = new OpenKeys<>(FieldModel.of(this), member, descriptor);
  }

  /** The field under one key of an element. A key that no element has matches nothing. */
  public final F key(String key) {
    return keys.key(key);
  }
}
