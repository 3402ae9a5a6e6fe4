package dev.searchwright.golden;

import dev.searchwright.annotation.Aggregate;
import dev.searchwright.annotation.GroupBy;
import dev.searchwright.annotation.Metric;
import dev.searchwright.annotation.Pivot;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A pivot with every kind of group, and the metrics that all engines' own jobs have. */
@Pivot(source = Item.class, index = "item-stats")
public record ItemStats(
    @GroupBy("colour") Item.Colour colour,
    @GroupBy(value = "seller.country", missingBucket = true) @Nullable String country,
    @GroupBy(value = "price", interval = 2.5) double priceFrom,
    @GroupBy(value = "added", calendarInterval = "day", timeZone = "Europe/Berlin") Instant day,
    @GroupBy(value = "seen", fixedInterval = "6h") Instant shift,
    @Aggregate(Metric.COUNT) long items,
    @Aggregate(value = Metric.SUM, of = "stock") long stock,
    @Aggregate(value = Metric.MIN, of = "price") double cheapest,
    @Aggregate(value = Metric.MAX, of = "added") Instant newest,
    @Aggregate(value = Metric.AVG, of = "weight") double meanWeight,
    @Aggregate(value = Metric.VALUE_COUNT, of = "tags") long tags) {}
