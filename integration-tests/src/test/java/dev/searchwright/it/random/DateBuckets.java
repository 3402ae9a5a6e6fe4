package dev.searchwright.it.random;

import dev.searchwright.aggregation.DateAggregations;
import dev.searchwright.aggregation.DateHistogramAggregation;
import dev.searchwright.value.CalendarInterval;
import dev.searchwright.value.Range;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Histograms and ranges of dates. */
final class DateBuckets {
  /** A unit of the calendar in a zone. */
  record Calendar(ChronoUnit unit, ZoneId zone) {
    static Calendar any(Dice dice) {
      return new Calendar(
          dice.among(ChronoUnit.MONTHS, ChronoUnit.DAYS, ChronoUnit.WEEKS),
          dice.maybe(50, d -> d.pick(Pools.ZONES)).orElse(ZoneOffset.UTC));
    }

    CalendarInterval interval() {
      return unit == ChronoUnit.DAYS
          ? CalendarInterval.DAY
          : unit == ChronoUnit.WEEKS ? CalendarInterval.WEEK : CalendarInterval.MONTH;
    }

    Instant start(Instant date) {
      return startOf(date.atZone(zone), unit).toInstant();
    }

    Instant next(Instant start) {
      return start.atZone(zone).plus(1, unit).toInstant();
    }
  }

  private DateBuckets() {}

  static ZonedDateTime startOf(ZonedDateTime date, ChronoUnit unit) {
    return switch (unit) {
      case MONTHS -> date.withDayOfMonth(1).truncatedTo(ChronoUnit.DAYS);
      case WEEKS -> date.with(DayOfWeek.MONDAY).truncatedTo(ChronoUnit.DAYS);
      default -> date.truncatedTo(unit);
    };
  }

  static <S> Probe<S> histogram(Dice dice, Attribute<S, Instant> field, Probes<S> below) {
    Children<S> children = below.children(dice);
    Calendar calendar = Calendar.any(dice);
    boolean fixed = dice.chance(25);
    long width = Duration.ofHours(60).toMillis();
    long offset = dice.chance(30) && fixed ? Duration.ofHours(6).toMillis() : 0;
    Optional<Instant> missing = dice.maybe(15, field::value);
    boolean series = dice.chance(25);
    int minDocCount = series ? 0 : dice.among(0, 1, 2);
    List<Instant> bounds =
        dice.chance(15) ? List.of(Pools.DATES.get(1), Pools.DATES.get(7)) : List.of();
    Optional<BucketOrdering<S, Instant>> order =
        BucketOrdering.any(dice, series ? 0 : 35, children, field.order());
    UnaryOperator<Instant> start =
        fixed
            ? date -> Instant.ofEpochMilli((date.toEpochMilli() - offset) / width * width + offset)
            : calendar::start;
    DateHistogramAggregation<S, Instant> histogram =
        (fixed
                ? dates(field).dateHistogram(Duration.ofMillis(width))
                : dates(field).dateHistogram(calendar.interval()))
            .with(children.aggregations());
    histogram =
        fixed || calendar.zone.equals(ZoneOffset.UTC)
            ? histogram
            : histogram.timeZone(calendar.zone);
    histogram = offset == 0 ? histogram : histogram.offset(Duration.ofMillis(offset));
    histogram = missing.isEmpty() ? histogram : histogram.missing(missing.get());
    histogram = minDocCount == 0 ? histogram : histogram.minDocCount(minDocCount);
    histogram =
        bounds.isEmpty() ? histogram : histogram.extendedBounds(bounds.get(0), bounds.get(1));
    histogram = order.isEmpty() ? histogram : histogram.orderBy(order.get().key());
    Function<List<Element>, List<Group<Instant>>> model =
        elements ->
            Series.ordered(
                Series.filled(
                    Group.byKeys(
                        elements,
                        element -> field.aggregated(element, missing).stream().map(start).toList(),
                        field.order()),
                    bounds.stream().map(start).toList(),
                    fixed ? key -> key.plusMillis(width) : calendar::next,
                    minDocCount),
                order);
    return series
        ? Series.along(dice, histogram, children, model)
        : Grouping.of(dice, histogram, children, model);
  }

  static <S> Probe<S> ranges(Dice dice, Attribute<S, Instant> field, Probes<S> below) {
    List<Range<Instant>> ranges = NumberBuckets.ranges(dice, field);
    Optional<Instant> missing = dice.maybe(15, field::value);
    var bare = dates(field).dateRange(ranges);
    return Grouping.of(
        dice,
        missing.map(bare::missing).orElse(bare),
        below.children(dice),
        elements -> NumberBuckets.groups(field, missing, ranges, elements));
  }

  /**
   * The engine chooses where buckets start. Each must hold the dates from its start to the next
   * one's.
   */
  static <S> Probe<S> automatic(Dice dice, Attribute<S, Instant> field, Probes<S> below) {
    Children<S> children = below.children(dice);
    return Probe.of(
        dates(field).autoDateHistogram(dice.among(2, 1, 5, 20)).with(children.aggregations()),
        (result, elements) -> {
          TreeSet<Instant> starts = new TreeSet<>(result.counts().keySet());
          Function<Element, List<Instant>> keys =
              element ->
                  field.aggregated(element, Optional.empty()).stream().map(starts::floor).toList();
          Verify.that(
              elements.stream()
                  .flatMap(element -> keys.apply(element).stream())
                  .allMatch(Objects::nonNull),
              "auto_date_histogram",
              starts);
          List<Group<Instant>> groups =
              Group.each(
                  List.copyOf(starts),
                  elements,
                  (start, element) -> keys.apply(element).contains(start));
          Grouping.verify(
              "auto_date_histogram",
              result.buckets(),
              key -> key,
              groups,
              Pipelines.Cut.asListed(groups, 0, groups.size()),
              children);
        });
  }

  static <S> DateAggregations<S, Instant> dates(Attribute<S, Instant> field) {
    return (DateAggregations<S, Instant>) field.aggregations();
  }
}
