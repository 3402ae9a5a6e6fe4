package dev.searchwright.aggregation;

import dev.searchwright.internal.base.Lists;
import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.internal.reply.HitRequest;
import dev.searchwright.internal.reply.ReadHits;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.tree.Fetches;
import dev.searchwright.internal.tree.NodeValues;
import dev.searchwright.query.Field;
import dev.searchwright.query.Highlight;
import dev.searchwright.query.Sort;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;

/**
 * The best documents of a bucket, or the best elements under a nested aggregation.
 *
 * @param <S> the scope it is valid in
 * @param <V> the class of the document or element
 */
public final class TopHitsAggregation<S, V> extends Aggregation<S, TopHits<V>>
    implements AggregationOptions<TopHitsAggregation<S, V>> {
  private final FieldModel<V> source;

  TopHitsAggregation(AggregationSpec spec, FieldModel<V> source) {
    super(spec);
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
    return new TopHitsAggregation<>(spec.with(NodeValues.withSorts(spec.options, keys)), source);
  }

  /** Fetches only these fields, which are read from {@link TopHits#rows}. */
  @SafeVarargs
  @SuppressWarnings("varargs")
  public final TopHitsAggregation<S, V> select(Field<S, ?> first, Field<S, ?>... more) {
    return select(Lists.prepend(first, Arrays.asList(more)));
  }

  /** Fetches only these fields, which are chosen at run time. There must be one at least. */
  public TopHitsAggregation<S, V> select(Collection<? extends Field<S, ?>> fields) {
    return new TopHitsAggregation<>(
        spec.with(Fetches.withSource(spec.options, true, fields)), source);
  }

  /** Adds highlights of what the search's query matched, which each hit gives by field. */
  @SafeVarargs
  @SuppressWarnings("varargs")
  public final TopHitsAggregation<S, V> highlight(Highlight<S>... highlights) {
    return highlight(Arrays.asList(highlights));
  }

  /** Adds highlights that are chosen at run time. */
  public TopHitsAggregation<S, V> highlight(Collection<Highlight<S>> highlights) {
    return new TopHitsAggregation<>(
        spec.with(NodeValues.withHighlights(spec.options, highlights)), source);
  }

  /** Has each hit carry its version, so that it can be changed only if nobody else has. */
  public TopHitsAggregation<S, V> withVersions() {
    return option("seq_no_primary_term", true);
  }

  @Override
  AggregationPart<TopHits<V>> copy(AggregationSpec changed) {
    return new TopHitsAggregation<S, V>(changed, source);
  }

  @Override
  protected TopHits<V> read(JsonIn in) {
    return new TopHits<>(
        in.requiredMember(
            "hits", all -> ReadHits.read(all, source, HitRequest.of(spec.options, List.of()))));
  }
}
