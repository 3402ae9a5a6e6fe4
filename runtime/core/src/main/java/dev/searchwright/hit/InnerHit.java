package dev.searchwright.hit;

import dev.searchwright.query.Field;
import dev.searchwright.query.InnerHitsQuery;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;

/**
 * One element of a nested path that matched, or one child or parent. Do not implement it: it may
 * gain methods.
 *
 * @param <S> the scope of the path's fields
 * @param <V> the class of the element
 */
public interface InnerHit<S, V> {
  /**
   * The element.
   *
   * @throws dev.searchwright.SearchException if what is stored does not fit the class
   */
  V element();

  /**
   * The fields that the inner hits selected.
   *
   * @throws IllegalStateException if they selected none; use {@link #element}
   */
  default Row<S> row() {
    throw new IllegalStateException("This element has no row");
  }

  /** The id of the child or parent, or of the document that holds the nested element. */
  default String id() {
    throw new IllegalStateException("This element has no id");
  }

  /** Its position in the list that holds it, from 0. A child or parent has 0. */
  int offset();

  /** Its relevance; empty when the elements are sorted by something else. */
  OptionalDouble score();

  /**
   * The marked-up passages of a field; none if nothing in it matched.
   *
   * @throws IllegalArgumentException if the inner hits did not highlight it
   */
  List<String> highlights(Field<S, ?> field);

  /** The names of the named conditions that this element meets. */
  Set<String> matchedQueries();

  /** The elements of a path within this one that a condition matched. */
  <T, W> HitList<InnerHit<T, W>> innerHits(InnerHitsQuery<S, T, W> condition);
}
