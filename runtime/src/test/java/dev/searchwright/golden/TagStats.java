package dev.searchwright.golden;

import dev.searchwright.annotation.Aggregate;
import dev.searchwright.annotation.GroupBy;
import dev.searchwright.annotation.Metric;
import dev.searchwright.annotation.Pivot;

/** A continuous pivot of estimates. */
@Pivot(source = Item.class, index = "tag-stats", sync = "added", delay = "10s", frequency = "1s")
public record TagStats(
    @GroupBy("tags") String tag,
    @Aggregate(value = Metric.CARDINALITY, of = "colour") long colours,
    @Aggregate(value = Metric.PERCENTILE, of = "price", percent = 99.5) double dear) {}
