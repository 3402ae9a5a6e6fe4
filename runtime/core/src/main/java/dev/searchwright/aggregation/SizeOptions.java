package dev.searchwright.aggregation;

/**
 * The options of aggregations that return only their best buckets.
 *
 * @param <A> the aggregation's class
 */
public interface SizeOptions<A> extends AggregationOptions<A> {
  /** Returns at most this many buckets; by default 10, or 10,000 cells of a grid. */
  default A size(int buckets) {
    return AggregationPart.atLeast(this, "size", 1, buckets);
  }

  /** Has each shard put forward this many buckets. More cost more, and give truer counts. */
  default A shardSize(int buckets) {
    return AggregationPart.atLeast(this, "shard_size", 1, buckets);
  }
}
