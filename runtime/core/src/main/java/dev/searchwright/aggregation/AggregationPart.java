package dev.searchwright.aggregation;

import dev.searchwright.internal.ResultKey;
import dev.searchwright.internal.ResultKeys;
import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.JsonOut;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The base of all aggregations, pipelines and key sources, which Java infers for a mixed list.
 *
 * @param <R> its result
 */
public abstract class AggregationPart<R> extends ResultKey<R> {
  final Settings settings;

  AggregationPart(Settings settings) {
    this.settings = settings;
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
  static <A> A change(AggregationOptions<A> self, Settings changed) {
    return (A) of(self).copy(changed);
  }

  /** A copy with one option set. */
  static <A> A set(AggregationOptions<A> self, String option, Fragment value) {
    return change(self, of(self).settings.with(option, value));
  }

  /** A copy with a whole-number option that has a lower limit. */
  static <A> A atLeast(AggregationOptions<A> self, String option, int minimum, int value) {
    return set(self, option, Fragment.of(Checks.atLeast(minimum, value, option)));
  }

  /** A copy in this node's own class. */
  abstract AggregationPart<R> copy(Settings changed);

  @Override
  protected final String derivedName() {
    return settings.derivedName;
  }

  @Override
  protected final @Nullable String explicitName() {
    return settings.name;
  }

  @Override
  protected final List<AggregationPart<?>> needs() {
    return settings.needs();
  }

  /** The JSON shows neither the keys that a user chose nor the siblings that are referred to. */
  @Override
  protected final String qualifier() {
    StringBuilder text = new StringBuilder(super.qualifier()).append('[');
    for (Object key : settings.keys) {
      text.append(key.getClass().getName()).append(' ').append(key).append(',');
    }
    for (AggregationPart<?> needed : needs()) {
      text.append(needed.qualifier()).append(needed);
    }
    return text.append(']').append(settings.children.qualifier()).toString();
  }

  @Override
  protected final void write(JsonOut out, ResultKeys siblings) {
    out.begin();
    if (!settings.outer.has(settings.type)) {
      out.begin(settings.type).put(settings.options);
      writeInputs(out, siblings);
      writeOrder(out, siblings);
      DateRounding.guardNanos(settings, out);
      out.end();
    }
    settings.children.write(out.put(settings.outer), "aggs");
    if (settings.children.isEmpty() && settings.type.equals("sampler")) {
      // The engines refuse one without children.
      out.name("aggs").raw("{\"none\":{\"filter\":{\"match_none\":{}}}}");
    }
    out.end();
  }

  private void writeInputs(JsonOut out, ResultKeys siblings) {
    if (settings.inputs.isEmpty() || settings.options.has("buckets_path")) {
      return;
    }
    FigurePath<?> only = settings.inputs.get(Settings.ONLY_INPUT);
    if (only != null) {
      out.put("buckets_path", only.text(siblings));
    } else {
      out.begin("buckets_path");
      for (Map.Entry<String, FigurePath<?>> input : settings.inputs.entrySet()) {
        out.put(input.getKey(), input.getValue().text(siblings));
      }
      out.end();
    }
  }

  private void writeOrder(JsonOut out, ResultKeys siblings) {
    String member = settings.isSort() ? "sort" : "order";
    if (settings.order.isEmpty() || settings.options.has(member)) {
      return;
    }
    out.beginArray(member);
    for (BucketSortKey<?> key : settings.order) {
      String path =
          settings.isSort() ? key.path.text(siblings) : key.path.orderText(settings.children);
      out.begin().put(path, key.direction).end();
    }
    out.endArray();
  }
}
