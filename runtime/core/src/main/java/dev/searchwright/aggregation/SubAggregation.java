package dev.searchwright.aggregation;

/**
 * What any aggregation with many buckets takes: an aggregation, or a pipeline that computes, drops
 * or sorts its buckets.
 *
 * @param <S> the scope it is valid in
 */
public sealed interface SubAggregation<S> extends HistogramChild<S>
    permits Aggregation, BucketScript, BucketSelector, BucketSort {}
