package dev.searchwright.it.random;

import dev.searchwright.hit.HitList;
import dev.searchwright.hit.InnerHit;
import dev.searchwright.query.InnerHitsQuery;
import java.util.Set;

/** A hit or an inner hit, with the element that it is. */
record Found<S>(Element element, Set<String> names, Within<S> within, Corpus corpus) {
  /** Reads inner hits. */
  interface Within<S> {
    <T, W> HitList<InnerHit<T, W>> innerHits(InnerHitsQuery<S, T, W> key);
  }
}
