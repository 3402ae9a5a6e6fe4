package dev.searchwright.query;

import dev.searchwright.internal.schema.FieldModel;

/**
 * A field that hits can be ordered by. Documents without a value come last.
 *
 * @param <S> the field's scope
 * @param <V> the Java type of one of its values
 */
public interface Sortable<S, V> extends Field<S, V> {
  /** Smallest first. A list counts as its smallest element. */
  default FieldSort<S, V> asc() {
    return FieldSort.of(FieldModel.of(this), true);
  }

  /** Largest first. A list counts as its largest element. */
  default FieldSort<S, V> desc() {
    return FieldSort.of(FieldModel.of(this), false);
  }
}
