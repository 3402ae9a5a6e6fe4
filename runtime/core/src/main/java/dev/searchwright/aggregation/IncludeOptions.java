package dev.searchwright.aggregation;

import dev.searchwright.internal.base.Checks;
import java.util.Collection;

/**
 * The options that choose which values get a bucket.
 *
 * @param <V> the Java type of the values
 * @param <A> the aggregation's class
 */
public interface IncludeOptions<V, A> extends AggregationOptions<A> {
  /** Makes buckets only for these values, of which there must be one at least. */
  default A include(Collection<? extends V> values) {
    // For numbers the engines read an empty list as all values.
    Checks.that(
        !Checks.present(values, "include").isEmpty(),
        "include",
        "needs a value: with none, leave the aggregation out");
    return values("include", values);
  }

  /** Makes no bucket for these values. */
  default A exclude(Collection<? extends V> values) {
    return values("exclude", Checks.present(values, "exclude"));
  }

  private A values(String option, Collection<? extends V> values) {
    AggregationSpec spec = AggregationPart.of(this).spec;
    return AggregationPart.change(
        this, spec.choosing(option, Values.choice(Values.<V>field(spec), values)));
  }
}
