package dev.searchwright.aggregation;

/**
 * The option of pipelines, which calculate with the results of other aggregations.
 *
 * @param <A> the pipeline's class
 */
public interface PipelineOptions<A> extends AggregationOptions<A> {
  /** Reads a bucket without documents, or without the figure, as 0. It is skipped otherwise. */
  default A insertZeros() {
    Settings settings = AggregationPart.of(this).settings;
    // A cumulative sum always does this, and refuses the option.
    return settings.type.equals("cumulative_sum")
        ? AggregationPart.change(this, settings)
        : option("gap_policy", "insert_zeros");
  }
}
