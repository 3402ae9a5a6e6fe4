package dev.searchwright.field;

import dev.searchwright.query.Field;
import java.util.function.Function;

/**
 * The members of a {@code @JsonAnyGetter}, which lie beside the properties of its class.
 *
 * @param <F> the descriptor of one member
 */
public final class OtherFields<F extends Field<?, ?>> {
  private final OpenKeys<F> keys;

  /** For generated code. */
  public OtherFields(Declaration member, Function<Declaration, F> descriptor) {
    keys = new OpenKeys<>(member.parent(), member, descriptor);
  }

  /** The field under one key. A key that no document has matches nothing. */
  public F key(String key) {
    return keys.key(key);
  }
}
