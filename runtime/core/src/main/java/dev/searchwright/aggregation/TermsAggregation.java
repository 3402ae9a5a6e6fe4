package dev.searchwright.aggregation;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.value.CollectMode;
import dev.searchwright.value.ExecutionHint;
import java.util.Arrays;
import java.util.Collection;

/**
 * A bucket for each of a field's most frequent values.
 *
 * @param <S> the scope it is valid in
 * @param <V> the Java type of the values
 */
public final class TermsAggregation<S, V>
    extends MultiBucketAggregation<S, V, TermsBuckets<S, V>, TermsAggregation<S, V>>
    implements SizeOptions<TermsAggregation<S, V>>,
        IncludeRegexpOptions<V, TermsAggregation<S, V>>,
        MissingValue<V, TermsAggregation<S, V>> {
  TermsAggregation(AggregationSpec spec) {
    super(spec);
  }

  /**
   * Leaves out values in fewer documents; 1 by default. With 0, values that the query misses get a
   * bucket.
   */
  public TermsAggregation<S, V> minDocCount(int documents) {
    return AggregationPart.atLeast(this, "min_doc_count", 0, documents);
  }

  /** Says how to tell strings apart. The engine ignores it for numbers, dates and scripts. */
  public TermsAggregation<S, V> executionHint(ExecutionHint hint) {
    return new TermsAggregation<>(
        spec.with(spec.options.with("execution_hint", Checks.present(hint, "The execution hint"))));
  }

  /** Says when to run the children; by default the engine chooses by the number of values. */
  public TermsAggregation<S, V> collectMode(CollectMode mode) {
    return new TermsAggregation<>(
        spec.with(spec.options.with("collect_mode", Checks.present(mode, "The collect mode"))));
  }

  /**
   * Adds keys to the order; most documents first by default. Attach a metric before using it; a
   * bucket without a value for it comes last.
   */
  @SafeVarargs
  @SuppressWarnings("varargs")
  public final TermsAggregation<S, V> orderBy(BucketOrder<S>... keys) {
    return orderBy(Arrays.asList(keys));
  }

  /** Adds keys that are chosen at run time to the order. */
  public TermsAggregation<S, V> orderBy(Collection<BucketOrder<S>> keys) {
    return new TermsAggregation<>(spec.ordered(keys));
  }

  @Override
  AggregationPart<TermsBuckets<S, V>> copy(AggregationSpec changed) {
    return new TermsAggregation<S, V>(changed);
  }

  @Override
  protected TermsBuckets<S, V> read(JsonIn in) {
    return new TermsBuckets<>(in, spec, keys());
  }
}
