package dev.searchwright.it.compat.program;

import dev.searchwright.annotation.Aggregate;
import dev.searchwright.annotation.GroupBy;
import dev.searchwright.annotation.Metric;
import dev.searchwright.annotation.Pivot;
import java.time.Instant;

/** A continuous pivot, whose ids are made from a text, a date and a fraction. */
@Pivot(source = Sale.class, index = "spending", sync = "placed", delay = "10s")
public record Spending(
    @GroupBy("customer") String customer,
    @GroupBy(value = "placed", calendarInterval = "month") Instant month,
    @GroupBy(value = "price", interval = 2.5) double priceFrom,
    @Aggregate(value = Metric.SUM, of = "price") double spent,
    @Aggregate(Metric.COUNT) long sales) {}
