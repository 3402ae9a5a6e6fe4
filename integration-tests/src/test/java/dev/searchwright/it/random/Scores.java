package dev.searchwright.it.random;

import dev.searchwright.query.FunctionScoreQuery;
import dev.searchwright.query.NestedClause;
import dev.searchwright.query.Queries;
import dev.searchwright.query.ScoreFunction;
import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** Conditions whose scores the model knows. All are exact in a float, so that ties are ties. */
final class Scores {
  private Scores() {}

  static <S> Condition<S> tree(Dice dice, Scope<S> scope, int depth) {
    List<Function<Dice, Condition<S>>> ways =
        new ArrayList<>(Collections.nCopies(2, d -> constant(d, scope)));
    if (depth > 0) {
      Function<Dice, Condition<S>> part = d -> tree(d, scope, depth - 1);
      ways.addAll(Collections.nCopies(2, d -> sum(part.apply(d), part.apply(d), d.chance(25))));
      ways.add(d -> filtered(part.apply(d), Conditions.plain(d, scope)));
      ways.add(d -> best(part.apply(d), part.apply(d), d.among(0.0, 0.5)));
      ways.add(d -> demoted(part.apply(d), Conditions.plain(d, scope)));
      ways.add(d -> functions(d, scope, part.apply(d)));
      if (scope.down != null) {
        ways.add(d -> nested(d, scope.down, depth - 1));
      }
    }
    return dice.oneOf(scope.kind("score"), ways);
  }

  private static <S> Condition<S> constant(Dice dice, Scope<S> scope) {
    Condition<S> drawn = Conditions.plain(dice, scope);
    Condition<S> inner = drawn.absent() ? Condition.of(Queries.matchAll(), element -> true) : drawn;
    double boost = dice.among(1.0, 2.0, 0.5, 4.0);
    return inner.as(Queries.constantScore(inner.query()).boost(boost)).scoring(element -> boost);
  }

  private static <S> Condition<S> sum(Condition<S> left, Condition<S> right, boolean both) {
    return (both ? left.and(right) : left.or(right))
        .scoring(element -> of(left, element) + of(right, element));
  }

  private static <S> Condition<S> filtered(Condition<S> scored, Condition<S> filter) {
    return scored.and(filter.as(filter.query().unscored())).scoring(scored.score());
  }

  private static <S> Condition<S> best(Condition<S> left, Condition<S> right, double share) {
    return left.or(right)
        .as(Queries.disMax(left.query(), right.query()).tieBreaker(share))
        .scoring(
            element ->
                Math.max(of(left, element), of(right, element))
                    + share * Math.min(of(left, element), of(right, element)));
  }

  private static <S> Condition<S> demoted(Condition<S> scored, Condition<S> negative) {
    return scored
        .as(Queries.boosting(scored.query(), negative.query(), 0.5))
        .scoring(
            element ->
                of(scored, element) * (!negative.absent() && negative.matches(element) ? 0.5 : 1));
  }

  private static <S> Condition<S> functions(Dice dice, Scope<S> scope, Condition<S> scored) {
    List<Condition<S>> conditions = dice.some(2, 80, d -> Leaves.any(d, scope));
    boolean added = dice.chance(50);
    FunctionScoreQuery<S> query = Queries.functionScore(scored.query());
    for (Condition<S> condition : conditions) {
      query = query.add(ScoreFunction.weight(3, condition.query()));
    }
    ToDoubleFunction<Element> score =
        element -> {
          long applying =
              conditions.stream().filter(condition -> condition.matches(element)).count();
          return of(scored, element)
              * (added ? Math.max(1, 3 * applying) : Math.pow(3, (double) applying));
        };
    query = added ? query.scoreMode(FunctionScoreQuery.ScoreMode.SUM) : query;
    return dice.chance(25)
        ? Condition.of(
                query.minScore(2),
                scored.meaning().and(element -> score.applyAsDouble(element) >= 2))
            .scoring(score)
        : scored.as(query).scoring(score);
  }

  private static <S, C> Condition<S> nested(Dice dice, Scope.Door<S, C, ?> door, int depth) {
    Condition<C> inner = tree(dice, door.inner(), depth);
    NestedClause.ScoreMode mode =
        dice.among(
            NestedClause.ScoreMode.SUM, NestedClause.ScoreMode.MAX, NestedClause.ScoreMode.MIN);
    return Conditions.<S>through(door.path().any(inner.query()).scoreMode(mode), inner)
        .scoring(
            element -> {
              DoubleSummaryStatistics scores =
                  inner.filter(element.children).stream()
                      .mapToDouble(inner.score())
                      .summaryStatistics();
              return switch (mode) {
                case MAX -> scores.getMax();
                case MIN -> scores.getMin();
                default -> scores.getSum();
              };
            });
  }

  /** What a condition adds to an element's score. */
  static double of(Condition<?> condition, Element element) {
    return condition.matches(element) ? condition.score().applyAsDouble(element) : 0;
  }
}
