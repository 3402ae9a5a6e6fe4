package dev.searchwright.pivot;

import dev.searchwright.aggregation.Aggregation;
import dev.searchwright.aggregation.DateAggregations;
import dev.searchwright.aggregation.DateHistogramAggregation;
import dev.searchwright.aggregation.HistogramAggregation;
import dev.searchwright.aggregation.NumberAggregations;
import dev.searchwright.aggregation.TermsAggregation;
import dev.searchwright.aggregation.ValueAggregations;
import dev.searchwright.internal.Checks;
import dev.searchwright.internal.schema.Described;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.query.RangeQueries;
import dev.searchwright.query.SimpleQuery;
import dev.searchwright.value.CalendarInterval;
import java.time.Duration;
import java.time.ZoneId;
import java.util.Arrays;

/**
 * A property that a rollup groups by. Where the groups are intervals, a query compares the start of
 * each interval, so {@code gte} and {@code lt} on such starts match the same documents as they
 * would in the source.
 *
 * @param <R> the rollup's scope
 * @param <V> the Java type of the property
 */
public abstract class GroupField<R, V> extends Described<V> implements RangeQueries<R, V> {
  private final RollupDefinition<?, R> rollup;

  GroupField(RollupDefinition<?, R> rollup, FieldModel<V> field) {
    super(field);
    this.rollup = rollup;
  }

  /** Matches any of the values; with none, nothing. */
  @SafeVarargs
  @SuppressWarnings("varargs")
  public final SimpleQuery<R> in(V... values) {
    return in(Arrays.asList(Checks.present(values, path())));
  }

  @Override
  public final String path() {
    return FieldModel.of(this).path();
  }

  /** Returns the path. */
  @Override
  public final String toString() {
    return path();
  }

  /** An aggregation of the source in the rollup's scope, unless the rollup cannot answer it. */
  @SuppressWarnings("TypeParameterUnusedInFormals") // It is the argument's class in another scope.
  final <A> A checked(Aggregation<?, ?> aggregation) {
    new RollupRewriter(rollup.plan).aggregation(aggregation.toString());
    return RollupDefinition.stored(aggregation);
  }

  /**
   * A property whose values are kept.
   *
   * @param <R> the rollup's scope
   * @param <V> the Java type of the property
   */
  public static class Terms<R, V> extends GroupField<R, V> {
    private final ValueAggregations<?, V> source;

    /** For generated code. */
    public Terms(RollupDefinition<?, R> rollup, ValueAggregations<?, V> source) {
      super(rollup, FieldModel.of(source));
      this.source = source;
    }

    /** A bucket for each of the most frequent values. */
    public final TermsAggregation<R, V> terms() {
      return checked(source.terms());
    }
  }

  /**
   * A number that is kept in intervals.
   *
   * @param <R> the rollup's scope
   * @param <V> the Java type of the property
   */
  public static class Histogram<R, V> extends GroupField<R, V> {
    private final NumberAggregations<?, V> source;

    /** For generated code. */
    public Histogram(RollupDefinition<?, R> rollup, NumberAggregations<?, V> source) {
      super(rollup, FieldModel.of(source));
      this.source = source;
    }

    /** A bucket for each interval of this width, which must be a multiple of the stored one. */
    public final HistogramAggregation<R> histogram(double interval) {
      return checked(source.histogram(interval));
    }
  }

  /**
   * The rollup's time. Its histograms are in the rollup's zone, and refuse any other.
   *
   * @param <R> the rollup's scope
   * @param <V> the Java type of the property
   */
  public static class Time<R, V> extends GroupField<R, V> {
    private final DateAggregations<?, V> source;
    private final ZoneId zone;

    /** For generated code. */
    public Time(RollupDefinition<?, R> rollup, DateAggregations<?, V> source) {
      super(rollup, FieldModel.of(source));
      this.source = source;
      this.zone = ZoneId.of(rollup.plan.columns.get(0).option("time_zone"));
    }

    /** A bucket for each unit of the calendar, which must be made of whole stored intervals. */
    public final DateHistogramAggregation<R, V> dateHistogram(CalendarInterval interval) {
      return checked(source.dateHistogram(interval).timeZone(zone));
    }

    /** A bucket for each interval of a fixed length, which must be a multiple of the stored one. */
    public final DateHistogramAggregation<R, V> dateHistogram(Duration interval) {
      return checked(source.dateHistogram(interval).timeZone(zone));
    }
  }
}
