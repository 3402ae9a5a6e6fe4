package dev.searchwright.aggregation;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.tree.AggregationType;

/**
 * Aggregations on keywords and whole numbers.
 *
 * @param <S> the field's scope
 * @param <V> the Java type of one of its values
 */
public interface SamplerAggregations<S, V> extends DiscreteAggregations<S, V> {
  /**
   * One bucket of the best-scoring documents, in which no value of this field prevails. Each shard
   * gives at most {@code shardSize} documents, and at most {@code maxDocsPerValue} with one value.
   * The documents without a value count as one more value. The field cannot be a list.
   */
  default SingleBucketAggregation<S, S> diversifiedSampler(int shardSize, int maxDocsPerValue) {
    FieldModel<V> field = FieldModel.of(this);
    Checks.that(
        !field.isList(),
        field.path(),
        "can have several values, and diversifiedSampler takes one for each document: use a field with one");
    Checks.that(
        !Values.isFraction(field),
        field.path(),
        "is mapped as " + field.type() + ", and diversifiedSampler would drop its fractions");
    return new SingleBucketAggregation<>(
        AggregationSpec.of(AggregationType.DIVERSIFIED_SAMPLER, this)
            .with("shard_size", Fragment.of(Checks.atLeast(1, shardSize, "shardSize")))
            .with(
                "max_docs_per_value",
                Fragment.of(Checks.atLeast(1, maxDocsPerValue, "maxDocsPerValue"))));
  }
}
