package dev.searchwright.aggregation;

/**
 * What a histogram takes: any {@link SubAggregation}, and the pipelines that run along a series.
 *
 * @param <S> the scope it is valid in
 */
public sealed interface HistogramChild<S> permits SubAggregation, SeriesPipeline {}
