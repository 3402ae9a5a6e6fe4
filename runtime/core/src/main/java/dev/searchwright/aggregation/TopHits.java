package dev.searchwright.aggregation;

import dev.searchwright.hit.Hit;
import dev.searchwright.hit.Total;
import dev.searchwright.internal.base.Lists;
import dev.searchwright.internal.reply.ReadHits;
import java.util.List;

/**
 * The best documents of a bucket.
 *
 * @param <V> the class of the document or nested element
 */
public final class TopHits<V> {
  private final List<Hit<V>> hits;

  private final Total total;

  TopHits(ReadHits<V> found) {
    this.hits = List.copyOf(found.hits());
    this.total = found.total();
  }

  /** How many there were to choose from. */
  public Total total() {
    return total;
  }

  /** The documents with their ids and scores, in order. An element has its document's id. */
  public List<Hit<V>> hits() {
    return hits;
  }

  /** The documents, in order. */
  public List<V> documents() {
    return Lists.map(hits, Hit::document);
  }

  @Override
  public String toString() {
    return hits.toString();
  }
}
