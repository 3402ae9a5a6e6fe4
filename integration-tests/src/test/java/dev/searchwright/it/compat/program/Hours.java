package dev.searchwright.it.compat.program;

import dev.searchwright.annotation.Metric;
import dev.searchwright.annotation.Metrics;
import dev.searchwright.annotation.Rollup;
import dev.searchwright.annotation.TimeGroup;

/** A rollup. */
@Rollup(
    source = Sale.class,
    index = "hours",
    cron = "0 0 * * * ?",
    time = @TimeGroup(field = "placed", fixedInterval = "1h", delay = "1m"),
    terms = "kind",
    metrics =
        @Metrics(
            field = "price",
            value = {Metric.SUM, Metric.AVG}))
public interface Hours {}
