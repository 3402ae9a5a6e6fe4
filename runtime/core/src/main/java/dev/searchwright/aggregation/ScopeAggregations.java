package dev.searchwright.aggregation;

import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.schema.HasModel;
import dev.searchwright.internal.schema.MappingType;
import dev.searchwright.internal.tree.AggregationType;
import dev.searchwright.value.RawJson;
import dev.searchwright.value.Script;

/**
 * The aggregations on a document or a nested element as a whole.
 *
 * @param <S> the scope: the document class, or the class of the nested path
 * @param <V> the class of the document or of one element
 */
public interface ScopeAggregations<S, V> extends HasModel<V> {
  /** The best documents of a bucket, or the best elements under {@code nested()}. */
  default TopHitsAggregation<S, V> topHits() {
    return new TopHitsAggregation<>(
        AggregationSpec.of(AggregationType.TOP_HITS), FieldModel.of(this));
  }

  /** One bucket of the best-scoring documents: at most this many from each shard. */
  default SingleBucketAggregation<S, S> sampler(int shardSize) {
    return AggregationPart.atLeast(
        new SingleBucketAggregation<S, S>(AggregationSpec.of(AggregationType.SAMPLER)),
        "shard_size",
        1,
        shardSize);
  }

  /** The number of documents in each bucket, to feed to a pipeline. */
  default Measure<S> docCount() {
    return FigurePath.count();
  }

  /** The numbers that a script gives for each document, to aggregate as a field's. */
  default NumberAggregations<S, Double> scriptNumbers(Script script) {
    return new ScriptSource<>(script, MappingType.DOUBLE, Double.class);
  }

  /** The strings that a script gives for each document, to aggregate as a field's. */
  default ValueAggregations<S, String> scriptKeywords(Script script) {
    return new ScriptSource<>(script, MappingType.KEYWORD, String.class);
  }

  /**
   * Whatever four scripts calculate: on each shard, {@code init} prepares {@code state}, {@code
   * map} adds each document to it and {@code combine} sums it up; {@code reduce} joins the shards'
   * {@code states}.
   */
  default PlainAggregation<S, RawJson> scriptedMetric(
      Script init, Script map, Script combine, Script reduce) {
    Options scripts =
        Options.NONE
            .with("init_script", init)
            .with("map_script", map)
            .with("combine_script", combine)
            .with("reduce_script", reduce);
    return new PlainAggregation<>(
        AggregationSpec.of(AggregationType.SCRIPTED_METRIC).with(scripts),
        in -> in.requiredMember("value", Replies::raw));
  }

  /**
   * An aggregation that is not modelled, such as {@code {"boxplot":{"field":"price"}}}, with its
   * whole reply as the result. Only the engine checks it. Never build it from a user's input.
   */
  default PlainAggregation<S, RawJson> rawAggregation(String json) {
    return PlainAggregation.raw(json);
  }
}
