package dev.searchwright.aggregation;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.base.Lists;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.JsonIn;
import java.util.List;

/**
 * A bucket for each of some conditions, in the order they were given. They may overlap.
 *
 * @param <S> the scope it is valid in
 * @param <K> the type of the keys
 */
public final class FiltersAggregation<S, K>
    extends MultiBucketAggregation<S, K, Buckets<S, K>, FiltersAggregation<S, K>> {

  FiltersAggregation(AggregationSpec spec) {
    super(spec);
  }

  /** Adds a last bucket, with this key, for the documents that meet none of the conditions. */
  public FiltersAggregation<S, K> otherBucket(K key) {
    Checks.that(
        !spec.options.has("other_bucket_key"), spec.derivedName, "has an other bucket already");
    Checks.that(
        !spec.keys.contains(Checks.present(key, "The key")),
        "The key " + key,
        "belongs to a condition: choose another for the other bucket");
    return new FiltersAggregation<>(
        spec.with("other_bucket", Fragment.of(true))
            .with("other_bucket_key", Fragment.of(Integer.toString(spec.keys.size())))
            .withKeys(Lists.plus(List.<Object>copyOf(spec.keys), key)));
  }

  @Override
  K key(JsonIn in) {
    return Replies.chosenKey(spec, in.text());
  }

  @Override
  AggregationPart<Buckets<S, K>> copy(AggregationSpec changed) {
    return new FiltersAggregation<S, K>(changed);
  }
}
