package dev.searchwright.it.random;

import dev.searchwright.query.BoolQuery;
import dev.searchwright.query.Queries;
import dev.searchwright.query.Query;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Trees of conditions.
 *
 * @param reported whether hits report on them, so that they may have names and inner hits
 */
record Conditions<S>(Scope<S> scope, boolean reported) {
  static <S> Condition<S> plain(Dice dice, Scope<S> scope) {
    return new Conditions<>(scope, false).tree(dice, 1);
  }

  Condition<S> tree(Dice dice, int depth) {
    List<Function<Dice, Condition<S>>> ways =
        new ArrayList<>(Collections.nCopies(depth == 0 ? 12 : 7, d -> Leaves.any(d, scope)));
    if (reported) {
      ways.addAll(
          Collections.nCopies(
              2, d -> Leaves.any(d, scope).named(scope.kind(d.among("n1", "n2", "n3")))));
    }
    ways.add(Conditions::constant);
    if (depth > 0) {
      int less = depth - 1;
      ways.addAll(Collections.nCopies(2, d -> tree(d, less).and(tree(d, less))));
      ways.addAll(Collections.nCopies(3, d -> tree(d, less).or(tree(d, less))));
      ways.addAll(Collections.nCopies(2, d -> negation(tree(d, less))));
      ways.add(d -> bool(d, less));
      ways.add(d -> wrapped(d, tree(d, less)));
      ways.add(d -> disMax(List.of(tree(d, less), tree(d, less))));
      if (scope.down != null) {
        ways.addAll(Collections.nCopies(2, d -> nested(d, scope.down, less)));
      }
      if (reported) {
        ways.addAll(
            Collections.nCopies(
                4, d -> tree(d, less).named(scope.kind(d.among("n1", "n2", "n3")))));
        if (scope.down != null) {
          ways.addAll(Collections.nCopies(2, d -> InnerHitCases.any(d, scope.down, less)));
        }
      }
    }
    return dice.oneOf(scope.kind("condition"), ways);
  }

  private static <S> Condition<S> constant(Dice dice) {
    return switch (dice.below(3)) {
      case 0 -> Condition.none();
      case 1 -> Condition.of(Queries.matchAll(), element -> true);
      default -> Condition.of(Queries.matchNone(), element -> false);
    };
  }

  private static <S> Condition<S> negation(Condition<S> inner) {
    return Condition.joining(inner.query().negate(), inner.meaning().negate(), List.of(inner));
  }

  private static <S> Condition<S> disMax(List<Condition<S>> parts) {
    return Condition.joining(
        Queries.disMax(parts.stream().map(Condition::query).toList()),
        Condition.anyOf(parts),
        parts);
  }

  private static <S> Condition<S> wrapped(Dice dice, Condition<S> inner) {
    Query<S> query = inner.query();
    return inner.as(
        switch (dice.below(3)) {
          case 0 -> query.unscored();
          case 1 -> query.boost(2);
          default -> Queries.constantScore(query);
        });
  }

  private Condition<S> bool(Dice dice, int depth) {
    List<Condition<S>> musts = dice.some(1, 40, d -> tree(d, depth));
    List<Condition<S>> filters = dice.some(1, 40, d -> tree(d, depth));
    List<Condition<S>> mustNots = dice.some(1, 30, d -> tree(d, depth));
    List<Condition<S>> shoulds = dice.some(3, 60, d -> tree(d, depth));
    BoolQuery<S> query = Queries.bool();
    for (Condition<S> part : musts) {
      query = query.must(part.query());
    }
    for (Condition<S> part : filters) {
      query = query.filter(part.query());
    }
    for (Condition<S> part : mustNots) {
      query = query.mustNot(part.query());
    }
    for (Condition<S> part : shoulds) {
      query = query.should(part.query());
    }
    List<Condition<S>> present = shoulds.stream().filter(part -> !part.absent()).toList();
    int minimum = present.isEmpty() ? 0 : dice.among(1, 0, 2);
    List<Condition<S>> required = Stream.of(musts, filters).flatMap(List::stream).toList();
    return Condition.joining(
        present.isEmpty() || minimum == 1
            ? query
            : minimum == 2 && present.size() == 3
                ? query.minimumShouldMatchPercent(70)
                : query.minimumShouldMatch(minimum),
        element ->
            required.stream().allMatch(part -> part.matches(element))
                && !Condition.anyOf(mustNots).test(element)
                && present.stream().filter(part -> part.matches(element)).count() >= minimum,
        Stream.of(required, mustNots, shoulds).flatMap(List::stream).toList());
  }

  private static <S, C> Condition<S> nested(Dice dice, Scope.Door<S, C, ?> door, int depth) {
    if (dice.chance(15)) {
      return Condition.of(door.path().exists(), element -> !element.children.isEmpty());
    }
    Condition<C> inner = new Conditions<>(door.inner(), false).tree(dice, depth);
    return through(door.path().any(inner.query()), inner);
  }

  /** A query that matches where one nested element meets a condition. */
  static <S> Condition<S> through(Query<S> query, Condition<?> inner) {
    return inner.absent()
        ? Condition.<S>none().as(query)
        : Condition.of(query, element -> element.children.stream().anyMatch(inner::matches));
  }
}
