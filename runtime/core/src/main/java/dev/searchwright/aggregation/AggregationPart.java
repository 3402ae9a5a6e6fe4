package dev.searchwright.aggregation;

import dev.searchwright.internal.ResultKey;
import dev.searchwright.internal.ResultKeys;
import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.json.Fragment;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The base of all aggregations, pipelines and key sources, which Java infers for a mixed list.
 *
 * @param <R> its result
 */
public abstract class AggregationPart<R> extends ResultKey<R> {
  final AggregationSpec spec;

  AggregationPart(AggregationSpec spec) {
    this.spec = spec;
  }

  /** The node behind one of this package's public interfaces. */
  static AggregationPart<?> of(Object aggregation) {
    if (Checks.present(aggregation, "An aggregation") instanceof AggregationPart<?> node) {
      return node;
    }
    throw new IllegalArgumentException(
        aggregation.getClass().getName() + " is not one of Searchwright's aggregations");
  }

  /** A changed copy. */
  @SuppressWarnings("unchecked") // Each class gives itself as A, and copies to its own class.
  static <A> A change(AggregationOptions<A> self, AggregationSpec changed) {
    return (A) of(self).copy(changed);
  }

  /** A copy with one option set. */
  static <A> A set(AggregationOptions<A> self, String option, Fragment value) {
    return change(self, of(self).spec.with(option, value));
  }

  /** A copy with a whole-number option that has a lower limit. */
  static <A> A atLeast(AggregationOptions<A> self, String option, int minimum, int value) {
    return set(self, option, Fragment.of(Checks.atLeast(minimum, value, option)));
  }

  /** A copy in this node's own class. */
  abstract AggregationPart<R> copy(AggregationSpec changed);

  @Override
  protected final String derivedName() {
    return spec.derivedName;
  }

  @Override
  protected final @Nullable String explicitName() {
    return spec.name;
  }

  @Override
  protected final List<AggregationPart<?>> needs() {
    return spec.needs();
  }

  /** The JSON shows neither the keys that a user chose nor the siblings that are referred to. */
  @Override
  protected final String qualifier() {
    StringBuilder text = new StringBuilder(super.qualifier()).append('[');
    for (Object key : spec.keys) {
      text.append(key.getClass().getName())
          .append(' ')
          .append(key)
          .append(spec.labels.getOrDefault(key, ""))
          .append(',');
    }
    for (AggregationPart<?> needed : needs()) {
      text.append(needed.qualifier()).append(needed);
    }
    return text.append(']').append(spec.children.qualifier()).toString();
  }

  @Override
  protected final Fragment node(String name, ResultKeys siblings) {
    return spec.node(name, siblings);
  }
}
