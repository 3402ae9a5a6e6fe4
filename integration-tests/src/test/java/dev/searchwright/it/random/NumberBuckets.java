package dev.searchwright.it.random;

import dev.searchwright.aggregation.HistogramAggregation;
import dev.searchwright.aggregation.IpAggregations;
import dev.searchwright.aggregation.NumberAggregations;
import dev.searchwright.value.Range;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Histograms and ranges of numbers, and ranges of addresses. */
final class NumberBuckets {
  private NumberBuckets() {}

  static <S, V extends Number> Probe<S> histogram(
      Dice dice, Attribute<S, V> field, Probes<S> below) {
    Children<S> children = below.children(dice);
    double interval = dice.among(50.0, 10.0, 25.0);
    double offset = dice.maybe(20, d -> 2.5).orElse(0.0);
    Optional<V> missing = dice.maybe(15, field::value);
    boolean series = dice.chance(25);
    int minDocCount = series ? 0 : dice.among(0, 1, 2);
    List<Double> bounds = dice.chance(15) ? List.of(-20.0, 30.0) : List.of();
    Optional<BucketOrdering<S, Double>> order =
        BucketOrdering.any(dice, series ? 0 : 35, children, Comparator.<Double>naturalOrder());
    UnaryOperator<Double> start =
        value -> Math.floor((value - offset) / interval) * interval + offset;
    HistogramAggregation<S> histogram =
        Metrics.orElse(
                ((NumberAggregations<S, V>) field.aggregations()).histogram(interval), missing)
            .with(children.aggregations());
    histogram = offset == 0 ? histogram : histogram.offset(offset);
    histogram = minDocCount == 0 ? histogram : histogram.minDocCount(minDocCount);
    histogram =
        bounds.isEmpty() ? histogram : histogram.extendedBounds(bounds.get(0), bounds.get(1));
    boolean hard = dice.chance(15) && bounds.isEmpty();
    histogram = hard ? histogram.hardBounds(0, 50) : histogram;
    Predicate<Double> kept = key -> !hard || (key - offset >= 0 && key - offset <= 50);
    histogram = order.isEmpty() ? histogram : histogram.orderBy(order.get().key());
    Function<List<Element>, List<Group<Double>>> model =
        elements ->
            Series.ordered(
                Series.filled(
                    Group.byKeys(
                        elements,
                        element ->
                            field.aggregated(element, missing).stream()
                                .map(Number::doubleValue)
                                .map(start)
                                .filter(kept)
                                .toList(),
                        Comparator.<Double>naturalOrder()),
                    bounds.stream().map(start).toList(),
                    key -> key + interval,
                    minDocCount),
                order);
    return series
        ? Series.along(dice, histogram, children, model)
        : Grouping.of(dice, histogram, children, model);
  }

  static <S, V extends Number> Probe<S> ranges(Dice dice, Attribute<S, V> field, Probes<S> below) {
    List<Range<V>> ranges = ranges(dice, field);
    Optional<V> missing = dice.maybe(15, field::value);
    var bare = ((NumberAggregations<S, V>) field.aggregations()).range(ranges);
    return Grouping.of(
        dice,
        missing.map(bare::missing).orElse(bare),
        below.children(dice),
        elements -> groups(field, missing, ranges, elements));
  }

  static <S> Probe<S> addresses(Dice dice, Attribute<S, String> field, Probes<S> below) {
    List<Range<String>> ranges = ranges(dice, field);
    return Grouping.of(
        dice,
        ((IpAggregations<S, String>) field.aggregations()).ipRange(ranges),
        below.children(dice),
        elements -> groups(field, Optional.empty(), ranges, elements));
  }

  /** One range or more, which may overlap or be empty. */
  static <V> List<Range<V>> ranges(Dice dice, Attribute<?, V> field) {
    Function<Dice, Range<V>> range =
        d -> {
          List<V> ends =
              Stream.of(field.value(d), field.value(d))
                  .map(field::asKey)
                  .sorted(field.order())
                  .toList();
          return d.among(
              Range.lt(ends.get(0)),
              Range.gte(ends.get(1)),
              Range.halfOpen(ends.get(0), ends.get(1)));
        };
    return Stream.concat(Stream.of(range.apply(dice)), dice.some(2, 55, range).stream())
        .distinct()
        .toList();
  }

  static <V> List<Group<Range<V>>> groups(
      Attribute<?, V> field, Optional<V> missing, List<Range<V>> ranges, List<Element> elements) {
    Comparator<V> order = field.order();
    return Group.each(
        ranges,
        elements,
        (range, element) ->
            field.aggregated(element, missing).stream()
                .anyMatch(
                    value ->
                        (range.from() == null || order.compare(value, range.from()) >= 0)
                            && (range.to() == null || order.compare(value, range.to()) < 0)));
  }
}
