package dev.searchwright.search;

import dev.searchwright.hit.Hit;
import java.util.List;
import java.util.OptionalInt;

/**
 * One document of a {@link Hybrid} search.
 *
 * @param hit its hit in the first search that found it, with that search's score and highlights
 * @param score the sum of its reciprocal ranks
 * @param ranks its rank in each search, from 1, or empty where that search did not find it
 * @param <D> the document class
 */
public record HybridHit<D>(Hit<D> hit, double score, List<OptionalInt> ranks) {
  /** Copies the list. */
  public HybridHit {
    ranks = List.copyOf(ranks);
  }

  /** The document. */
  public D document() {
    return hit.document();
  }
}
