package dev.searchwright.aggregation;

import dev.searchwright.internal.tree.AggregationType;

/**
 * The option of pipelines, which calculate with the results of other aggregations.
 *
 * @param <A> the pipeline's class
 */
public interface PipelineOptions<A> extends AggregationOptions<A> {
  /** Reads a bucket without documents, or without the figure, as 0. It is skipped otherwise. */
  default A insertZeros() {
    AggregationSpec spec = AggregationPart.of(this).spec;
    // A cumulative sum always does this, and refuses the option.
    return spec.type == AggregationType.CUMULATIVE_SUM
        ? AggregationPart.change(this, spec)
        : option("gap_policy", "insert_zeros");
  }
}
