package dev.searchwright.it.random;

import dev.searchwright.query.Queries;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * Plain searches with a sort. An engine answers these by short cuts that a larger request turns
 * off: it counts from its statistics, and skips the documents, segments and shards that seem too
 * far down.
 */
final class ShortCutCases {
  private ShortCutCases() {}

  static Case any(Dice dice, Setting setting) {
    Scope<Item> scope = setting.corpus().scope();
    Attribute<Item, ?> field =
        switch (dice.below(3)) {
          case 0 -> dice.pick(scope.attributes);
          case 1 -> dice.pick(scope.dates);
          default -> dice.pick(scope.serials);
        };
    Condition<Item> query =
        dice.oneOf(
            "",
            List.<Function<Dice, Condition<Item>>>of(
                d -> Condition.none(),
                d -> Leaves.equal(d, Scopes.CAT),
                d -> Leaves.equal(d, scope.keywords.get(1)),
                d -> Leaves.exact(d, field),
                d -> Leaves.range(d, field),
                d -> named(d, Leaves.range(d, field)),
                d -> Condition.of(Queries.matchAll(), document -> true),
                d ->
                    scope.down == null
                        ? Conditions.plain(d, scope)
                        : InnerHitCases.any(d, scope.down, 0)));
    Ordering<Item> first =
        dice.oneOf(
            "",
            List.<Function<Dice, Ordering<Item>>>of(
                d -> Ordering.none(),
                d -> Ordering.by(d, field),
                d -> Ordering.by(d, field),
                d -> Ordering.computed(d, scope),
                d -> Ordering.computed(d, scope)));
    Ordering<Item> order = first.then(Ordering.any(dice, scope, 8));
    Attribute<Item, ?> filtered = dice.chance(50) ? field : dice.pick(scope.attributes);
    Condition<Item> postFilter =
        dice.maybe(25, d -> named(d, Leaves.range(d, filtered))).orElse(Condition.none());
    Corpus corpus = setting.corpus();
    List<Element> matching = query.filter(corpus.documents());
    Selection selection =
        new Selection(
            corpus.index().search().where(query.query()).postFilter(postFilter.query()),
            corpus,
            query,
            postFilter,
            matching,
            postFilter.filter(matching),
            false,
            Optional.empty());
    return switch (dice.below(4)) {
      case 2 -> WalkCases.cursor(dice, selection, order);
      case 3 -> WalkCases.stream(dice, selection, order);
      default -> HitCases.page(dice, selection, order);
    };
  }

  private static Condition<Item> named(Dice dice, Condition<Item> condition) {
    return dice.chance(40) ? condition.named(dice.among("n1", "n2")) : condition;
  }
}
