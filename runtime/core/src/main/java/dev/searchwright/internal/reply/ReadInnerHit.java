package dev.searchwright.internal.reply;

import dev.searchwright.hit.HitList;
import dev.searchwright.hit.InnerHit;
import dev.searchwright.hit.Row;
import dev.searchwright.query.Field;
import dev.searchwright.query.InnerHitsQuery;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;

/** A decoded nested element. */
record ReadInnerHit<S, V>(ReadHit<V> hit) implements InnerHit<S, V> {
  @Override
  public V element() {
    return hit.document();
  }

  @Override
  public String id() {
    return hit.id();
  }

  @Override
  public int offset() {
    return hit.details.offset();
  }

  @Override
  @SuppressWarnings("unchecked") // A row goes by paths, and the scope only guides the compiler.
  public Row<S> row() {
    return (Row<S>) hit.row();
  }

  @Override
  public OptionalDouble score() {
    return hit.score();
  }

  @Override
  public List<String> highlights(Field<S, ?> field) {
    return hit.passages(field);
  }

  @Override
  public Set<String> matchedQueries() {
    return hit.matchedQueries();
  }

  @Override
  public <T, W> HitList<InnerHit<T, W>> innerHits(InnerHitsQuery<S, T, W> condition) {
    return hit.elements(condition);
  }

  @Override
  public String toString() {
    return "InnerHit[offset=" + offset() + ", element=" + hit.source + "]";
  }
}
