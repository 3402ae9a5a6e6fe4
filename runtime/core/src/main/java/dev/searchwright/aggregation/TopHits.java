package dev.searchwright.aggregation;

import dev.searchwright.hit.Hit;
import dev.searchwright.hit.InnerHit;
import dev.searchwright.hit.Row;
import dev.searchwright.hit.Total;
import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.reply.ReadHits;
import java.util.Collections;
import java.util.List;

/**
 * The best documents of a bucket.
 *
 * @param <V> the class of the document or nested element
 */
public final class TopHits<V> {
  private final ReadHits<V> found;

  TopHits(ReadHits<V> found) {
    this.found = found;
  }

  /** How many there were to choose from. */
  public Total total() {
    return found.total();
  }

  /** The documents with their ids and scores, in order. An element has its document's id. */
  public List<Hit<V>> hits() {
    return Collections.unmodifiableList(found.hits());
  }

  /** The documents, in order. */
  public List<V> documents() {
    return found.documents();
  }

  /**
   * The fields that {@code select} named, for each hit. For the elements of a nested path, see
   * {@link #elements}.
   */
  public List<Row<V>> rows() {
    return found.rows();
  }

  /**
   * These hits as the elements of a nested path, whose rows and highlights are read with that
   * path's descriptors.
   */
  public <S> List<InnerHit<S, V>> elements(NestedAggregations<?, S, V> path) {
    Checks.present(path, "The nested path");
    return found.elements();
  }

  @Override
  public String toString() {
    return found.hits().toString();
  }
}
