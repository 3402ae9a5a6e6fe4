package dev.searchwright.aggregation;

import dev.searchwright.internal.DslValue;
import dev.searchwright.internal.ResultKeys;
import dev.searchwright.internal.json.JsonOut;
import java.util.ArrayList;
import java.util.List;

/**
 * The way from a bucket to a figure. It holds aggregations, as their names depend on their
 * siblings.
 */
final class FigurePath<S> extends DslValue implements Measure<S> {
  private static final String COUNT = ">_count";

  /** Each a child of the one before. */
  private final List<AggregationPart<?>> steps;

  /** What follows the last step's name, such as {@code .avg}. */
  private final String ending;

  private FigurePath(List<AggregationPart<?>> steps, String ending) {
    this.steps = steps;
    this.ending = ending;
  }

  static <S> FigurePath<S> of(Figure<S> figure) {
    return figure instanceof FigurePath<S> path ? path : of(AggregationPart.of(figure), "");
  }

  static <S> FigurePath<S> of(AggregationPart<?> aggregation, String ending) {
    return new FigurePath<>(List.of(aggregation), ending);
  }

  /** The number of documents in the bucket itself. */
  static <S> FigurePath<S> count() {
    return new FigurePath<>(List.of(), COUNT);
  }

  static <S> FigurePath<S> key() {
    return new FigurePath<>(List.of(), ">_key");
  }

  /** The same figure seen from outside the aggregation that it is attached to. */
  <P> FigurePath<P> under(AggregationPart<?> parent) {
    requireIn(parent.spec, "referring to it");
    List<AggregationPart<?>> longer = new ArrayList<>(steps);
    longer.add(0, parent);
    return new FigurePath<>(longer, ending);
  }

  void requireIn(AggregationSpec parent, String use) {
    if (!steps.isEmpty() && !parent.children.contains(steps.get(0))) {
      throw new IllegalArgumentException(
          "%s is not attached to %s: pass it to with(…) before %s"
              .formatted(steps.get(0), parent.derivedName, use));
    }
  }

  /** The aggregation where the way starts, if there is one. */
  List<AggregationPart<?>> head() {
    return steps.subList(0, Math.min(1, steps.size()));
  }

  String derivedName() {
    StringBuilder name = new StringBuilder();
    for (AggregationPart<?> step : steps) {
      name.append('_').append(step.spec.derivedName);
    }
    return name.append(ending.replaceAll("[\\W_]+", "_").replaceFirst("_$", "")).substring(1);
  }

  /** As a {@code buckets_path} that starts among these aggregations. */
  String text(ResultKeys start) {
    StringBuilder text = new StringBuilder();
    ResultKeys level = start;
    for (AggregationPart<?> step : steps) {
      text.append('>').append(level.nameOf(step));
      level = step.spec.children;
    }
    return text.append(ending).substring(1);
  }

  /** As a key of an {@code order}, where a single bucket stands for its count. */
  String orderText(ResultKeys start) {
    return text(start).replace(COUNT, "");
  }

  @Override
  protected String qualifier() {
    return steps.isEmpty() ? "" : steps.get(0).qualifier() + steps;
  }

  @Override
  protected void write(JsonOut out) {
    out.value(text(ResultKeys.NONE));
  }
}
