package dev.searchwright.field;

import dev.searchwright.query.RangeFieldQueries;
import dev.searchwright.value.Range;

/**
 * A span of values, such as an {@code integer_range}.
 *
 * @param <S> its scope
 * @param <V> the type of a span's ends
 */
public class RangeField<S, V> extends Descriptor<S, Range<V>> implements RangeFieldQueries<S, V> {
  /** For generated code. */
  public RangeField(Declaration declaration) {
    super(declaration);
  }
}
