package dev.searchwright.hit;

import dev.searchwright.query.Field;
import java.util.List;
import java.util.Optional;

/**
 * The selected fields of one document. Reading any other field is an {@link
 * IllegalArgumentException}, never a zero or a null. Do not implement it: it may gain methods.
 *
 * @param <D> the document class
 */
public interface Row<D> {
  /**
   * The field's value; empty if the document has none.
   *
   * @throws IllegalStateException if it has several; use {@link #getAll}
   */
  <V> Optional<V> get(Field<D, V> field);

  /** The field's values in their stored order, without nulls. */
  <V> List<V> getAll(Field<D, V> field);
}
