package dev.searchwright.field;

import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.query.Field;
import dev.searchwright.query.Searchable;
import java.util.function.Function;

/**
 * A map whose members the engine adds to the mapping as they come.
 *
 * @param <S> its scope
 * @param <V> the map's type
 * @param <F> the descriptor of one member
 */
public final class OpenField<S, V, F extends Field<S, ?>> extends Descriptor<S, V>
    implements Searchable<S, V> {
  private final OpenKeys<F> keys;

  /** For generated code. */
  public OpenField(
      Declaration declaration, Declaration member, Function<Declaration, F> descriptor) {
    super(declaration);
    keys = new OpenKeys<>(FieldModel.of(this), member, descriptor);
  }

  /** The field under one key. A key that no document has matches nothing. */
  public F key(String key) {
    return keys.key(key);
  }
}
