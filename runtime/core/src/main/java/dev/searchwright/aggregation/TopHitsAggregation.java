package dev.searchwright.aggregation;

import dev.searchwright.internal.Sorts;
import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.internal.reply.ReadHits;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.query.Sort;
import java.util.Arrays;
import java.util.Collection;

/**
 * The best documents of a bucket, or the best elements under a nested aggregation.
 *
 * @param <S> the scope it is valid in
 * @param <V> the class of the document or element
 */
public final class TopHitsAggregation<S, V> extends Aggregation<S, TopHits<V>>
    implements AggregationOptions<TopHitsAggregation<S, V>> {
  private final FieldModel<V> source;

  TopHitsAggregation(Settings settings, FieldModel<V> source) {
    super(settings);
    this.source = source;
  }

  /** Skips this many hits. By default an engine refuses {@code from + size} past 100. */
  public TopHitsAggregation<S, V> from(int skipped) {
    return AggregationPart.atLeast(this, "from", 0, skipped);
  }

  /** Returns at most this many hits; 3 by default. By default an engine refuses more than 100. */
  public TopHitsAggregation<S, V> size(int hits) {
    return AggregationPart.atLeast(this, "size", 1, hits);
  }

  /** Adds keys to the order, after any given before. Without one, the best score is first. */
  @SafeVarargs
  @SuppressWarnings("varargs")
  public final TopHitsAggregation<S, V> sort(Sort<S>... keys) {
    return sort(Arrays.asList(keys));
  }

  /** Adds keys to the order, after any given before. Without one, the best score is first. */
  public TopHitsAggregation<S, V> sort(Collection<? extends Sort<S>> keys) {
    return new TopHitsAggregation<>(settings.with(Sorts.attach(settings.options, keys)), source);
  }

  @Override
  AggregationPart<TopHits<V>> copy(Settings changed) {
    return new TopHitsAggregation<S, V>(changed, source);
  }

  @Override
  protected TopHits<V> read(JsonIn in) {
    return new TopHits<>(in.requiredMember("hits", all -> ReadHits.read(all, source)));
  }
}
