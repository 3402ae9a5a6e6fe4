package dev.searchwright.it.random;

import dev.searchwright.hit.HitList;
import dev.searchwright.hit.InnerHit;
import dev.searchwright.hit.Total;
import dev.searchwright.query.InnerHitsQuery;
import java.util.List;

/** Conditions that also fetch the nested elements which meet them. */
final class InnerHitCases {
  private InnerHitCases() {}

  static <S, C, V extends Record> Condition<S> any(Dice dice, Scope.Door<S, C, V> door, int depth) {
    Condition<C> inner = new Conditions<>(door.inner(), true).tree(dice, depth);
    Ordering<C> order = Ordering.any(dice, door.inner(), 40);
    int from = dice.maybe(30, d -> 1 + d.below(3)).orElse(0);
    int size = dice.among(3, 1, 2, 0, 10);
    InnerHitsQuery<S, C, V> sized =
        door.path().innerHits(inner.query()).size(size).sort(order.sorts());
    InnerHitsQuery<S, C, V> key = from == 0 ? sized : sized.from(from);
    Condition<S> once = Conditions.<S>through(key, inner);
    if (inner.absent()) {
      return once;
    }
    Condition<S> fetching =
        once.fetching(
            found -> {
              HitList<InnerHit<C, V>> hits = found.within().innerHits(key);
              List<Element> matching = inner.filter(found.element().children);
              List<Element> elements =
                  hits.hits().stream().map(hit -> found.corpus().element(hit.element())).toList();
              Verify.equal("total of inner hits", hits.total(), new Total(matching.size(), false));
              Verify.page("inner hits", elements, matching, order.comparator(), from, size);
              for (InnerHit<C, V> hit : hits.hits()) {
                Element element = found.corpus().element(hit.element());
                Verify.equal("offset of an inner hit", hit.offset(), element.offset);
                inner.verify(
                    new Found<>(element, hit.matchedQueries(), hit::innerHits, found.corpus()));
              }
            });
    return dice.chance(10) ? fetching.or(fetching.as(key.boost(2))) : fetching;
  }
}
