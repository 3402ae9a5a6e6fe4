package dev.searchwright.aggregation;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.base.IsoInstants;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.internal.tree.AggregationType;
import java.util.Collection;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;

/**
 * An aggregation that makes many buckets. Its {@code …Bucket} pipelines sum up a figure that is
 * attached to it; they stand beside it, and bring it along to wherever they are attached.
 *
 * @param <S> the scope it is valid in
 * @param <K> the type of its keys
 * @param <R> its result
 * @param <A> its own class
 */
public abstract class MultiBucketAggregation<S, K, R, A> extends Aggregation<S, R>
    implements AggregationOptions<A> {
  MultiBucketAggregation(AggregationSpec spec) {
    super(spec);
  }

  /** Reads a bucket's key, or its text as the engine prints it. */
  K key(JsonIn in) {
    return Values.key(Values.<K>field(spec), in);
  }

  final Function<JsonIn, K> keys() {
    return this::key;
  }

  @Override
  @SuppressWarnings("unchecked") // A class with a result other than Buckets overrides this.
  protected R read(JsonIn in) {
    return (R) new Buckets<S, K>(in, spec, keys());
  }

  /** Runs aggregations in each bucket. Each is also the key to its result in {@link Bucket#get}. */
  @SafeVarargs
  @SuppressWarnings("varargs")
  public final A with(SubAggregation<S>... children) {
    return AggregationPart.change(this, spec.plus(children));
  }

  /** Runs aggregations in each bucket. Each is also the key to its result in {@link Bucket#get}. */
  public final A with(Collection<? extends SubAggregation<S>> children) {
    return AggregationPart.change(this, spec.plus(children));
  }

  /** The mean of a figure over the buckets; empty if none has it. */
  public final SiblingPipeline<S, OptionalDouble> avgBucket(Figure<S> figure) {
    return new SiblingPipeline<>(over(AggregationType.AVG_BUCKET, figure), Replies::number);
  }

  /** The total of a figure over the buckets. */
  public final SiblingPipeline<S, Double> sumBucket(Figure<S> figure) {
    return new SiblingPipeline<>(over(AggregationType.SUM_BUCKET, figure), Replies::sum);
  }

  /** The smallest of a figure over the buckets, with the keys of those that have it. */
  public final SiblingPipeline<S, BucketExtreme<K>> minBucket(Figure<S> figure) {
    return extreme(AggregationType.MIN_BUCKET, figure);
  }

  /** The largest of a figure over the buckets, with the keys of those that have it. */
  public final SiblingPipeline<S, BucketExtreme<K>> maxBucket(Figure<S> figure) {
    return extreme(AggregationType.MAX_BUCKET, figure);
  }

  /** The statistics of a figure over the buckets. */
  public final StatsPipeline<S, Stats> statsBucket(Figure<S> figure) {
    return new StatsPipeline<>(over(AggregationType.STATS_BUCKET, figure), Stats::new);
  }

  /** The statistics and spread of a figure over the buckets, with bounds at 2 sigma. */
  public final StatsPipeline<S, ExtendedStats> extendedStatsBucket(Figure<S> figure) {
    return new StatsPipeline<>(
        over(AggregationType.EXTENDED_STATS_BUCKET, figure), ExtendedStats::new);
  }

  /** The same with the bounds so many standard deviations from the mean. */
  public final StatsPipeline<S, ExtendedStats> extendedStatsBucket(Figure<S> figure, double sigma) {
    return extendedStatsBucket(figure).option("sigma", Checks.notNegative(sigma, "sigma"));
  }

  /** The bucket figures that lie nearest to some percents, from 0 to 100. */
  public final StatsPipeline<S, Percentiles> percentilesBucket(
      Figure<S> figure, double percent, double... more) {
    return percentilesBucket(figure, Percentiles.points(percent, more));
  }

  /** The same for percents that are chosen at run time. There must be one at least. */
  public final StatsPipeline<S, Percentiles> percentilesBucket(
      Figure<S> figure, Collection<? extends Number> percents) {
    Set<Double> points = Percentiles.points(percents);
    return new StatsPipeline<>(
        over(AggregationType.PERCENTILES_BUCKET, figure)
            .with("percents", Percentiles.percents(points)),
        in -> new Percentiles(in, points));
  }

  private AggregationSpec over(AggregationType type, Figure<S> figure) {
    return AggregationSpec.pipeline(type, FigurePath.of(figure).under(this));
  }

  private SiblingPipeline<S, BucketExtreme<K>> extreme(AggregationType type, Figure<S> figure) {
    // These keys come only as text, which a user's date format may cut short.
    String format = spec.options.text("format");
    AggregationPart<R> source =
        format == null || !format.endsWith("||" + IsoInstants.FORMAT)
            ? this
            : copy(spec.unnamed().with("format", Fragment.of(IsoInstants.FORMAT)));
    return new SiblingPipeline<>(
        AggregationSpec.pipeline(type, FigurePath.of(figure).under(source)),
        in -> BucketExtreme.read(in, keys()));
  }
}
