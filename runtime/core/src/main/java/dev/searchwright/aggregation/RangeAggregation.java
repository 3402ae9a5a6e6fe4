package dev.searchwright.aggregation;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.dialect.BucketReplies;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.tree.AggregationType;
import dev.searchwright.value.Range;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.function.Function;

/**
 * A bucket for each of some ranges, in the order they were given unless a {@code bucketSort} has
 * keys. They may overlap.
 *
 * @param <S> the scope it is valid in
 * @param <V> the type of the value that can stand in for a missing one
 * @param <K> the type of the ranges, which are the keys
 */
public final class RangeAggregation<S, V, K>
    extends MultiBucketAggregation<S, K, Buckets<S, K>, RangeAggregation<S, V, K>>
    implements MissingValue<V, RangeAggregation<S, V, K>> {

  private RangeAggregation(AggregationSpec spec) {
    super(spec);
  }

  /** For ranges that hold their start and not their end, the only kind that the engines count. */
  static <S, V, E> RangeAggregation<S, V, Range<E>> of(
      AggregationSpec spec, Collection<Range<E>> ranges, Function<E, Fragment> end) {
    return ofAny(
        spec,
        ranges,
        range -> {
          E from = range.from();
          E to = range.to();
          Checks.that(
              (from == null || range.includesFrom()) && !range.includesTo(),
              spec.derivedName,
              "counts from a range's start up to, not including, its end:"
                  + " use Range.lt, Range.halfOpen or Range.gte");
          Options ends = from == null ? Options.NONE : Options.NONE.with("from", end.apply(from));
          return to == null ? ends : ends.with("to", end.apply(to));
        });
  }

  static <S, V, K> RangeAggregation<S, V, K> ofAny(
      AggregationSpec spec, Collection<K> ranges, Function<K, Options> members) {
    Checks.that(!Checks.present(ranges, "The ranges").isEmpty(), spec.derivedName, "needs a range");
    List<K> distinct = new ArrayList<>(new LinkedHashSet<>(ranges));
    List<Options> each = new ArrayList<>();
    for (K range : distinct) {
      each.add(
          members
              .apply(Checks.present(range, "A range"))
              .with("key", Integer.toString(each.size())));
    }

    return new RangeAggregation<>(
        spec.with("ranges", Fragment.array(each, Fragment::of)).withKeys(distinct));
  }

  /**
   * Gives one of the ranges a text to show, which its bucket's {@link KeyedBucket#keyAsString}
   * returns.
   */
  public RangeAggregation<S, V, K> label(K range, String text) {
    Checks.that(
        spec.keys.contains(Checks.present(range, "The range")),
        range.toString(),
        "is not one of the ranges " + spec.keys);
    return new RangeAggregation<>(spec.withLabel(range, Checks.present(text, "The label")));
  }

  @Override
  K key(JsonIn in) {
    return Replies.chosenKey(spec, in.text());
  }

  @Override
  protected Buckets<S, K> read(JsonIn in) {
    return super.read(spec.type == AggregationType.IP_RANGE ? BucketReplies.asListed(in) : in);
  }

  @Override
  AggregationPart<Buckets<S, K>> copy(AggregationSpec changed) {
    return new RangeAggregation<S, V, K>(changed);
  }
}
