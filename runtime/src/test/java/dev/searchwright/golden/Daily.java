package dev.searchwright.golden;

import dev.searchwright.annotation.Metric;
import dev.searchwright.annotation.Metrics;
import dev.searchwright.annotation.Rollup;
import dev.searchwright.annotation.TimeGroup;

/** A rollup by calendar days in a zone. */
@Rollup(
    source = Item.class,
    index = "item-rollup",
    cron = "0 0 3 * * ?",
    time = @TimeGroup(field = "added", calendarInterval = "day", timeZone = "Europe/Berlin"),
    metrics = @Metrics(field = "price", value = Metric.AVG))
public interface Daily {}
