package dev.searchwright.hit;

import java.util.List;

/**
 * The first hits within a hit.
 *
 * @param hits those that were fetched, in order
 * @param total how many there are
 * @param <H> the kind of hit
 */
public record HitList<H>(List<H> hits, Total total) {
  /** Copies the list. */
  public HitList {
    hits = List.copyOf(hits);
  }
}
