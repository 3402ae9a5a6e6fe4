package dev.searchwright.golden;

import dev.searchwright.annotation.Metric;
import dev.searchwright.annotation.Metrics;
import dev.searchwright.annotation.Rollup;
import dev.searchwright.annotation.TimeGroup;

/** A rollup with every kind of group and metric. */
@Rollup(
    source = Item.class,
    index = "item-rollup",
    cron = "0 15 2 ? * 2-6",
    time = @TimeGroup(field = "added", fixedInterval = "1h", delay = "7d"),
    terms = {"colour", "seller.country"},
    histogram = "stock",
    histogramInterval = 5,
    metrics = {
      @Metrics(
          field = "price",
          value = {Metric.MIN, Metric.MAX, Metric.SUM}),
      @Metrics(
          field = "weight",
          value = {Metric.AVG, Metric.VALUE_COUNT})
    })
public interface Hourly {}
