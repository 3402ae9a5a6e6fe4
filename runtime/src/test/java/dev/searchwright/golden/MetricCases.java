package dev.searchwright.golden;

import static dev.searchwright.golden.ItemFields.ITEM;
import static dev.searchwright.golden.Operands.APRIL;
import static dev.searchwright.golden.Operands.NORTH_WEST;
import static dev.searchwright.golden.Operands.SCRIPT;
import static dev.searchwright.golden.Operands.ordered;

import dev.searchwright.aggregation.Aggregations;
import dev.searchwright.aggregation.RootAggregation;
import dev.searchwright.value.RawJson;
import dev.searchwright.value.Script;
import java.time.LocalDate;

/** The metric aggregations. */
final class MetricCases {
  private MetricCases() {}

  static void addTo(Cases<RootAggregation<Item, ?>> c) {
    c.add("avg", ITEM.seller.rating.avg());
    c.add("min", ITEM.price.min().missing(1));
    c.add("max", ItemAggs.max().stock());
    c.add("sum", ITEM.views.sum().named("total").meta(ordered("b", "1", "a", "2")));
    c.add("min of a date", ITEM.day.min().missing(LocalDate.of(2024, 1, 1)));
    c.add("max in nanoseconds", ITEM.tick.max().missing(APRIL));
    c.add("weighted_avg", ITEM.price.weightedAvg(ITEM.stock).missing(1).missingWeight(2));
    c.add("value_count", ITEM.colour.valueCount().missing(Item.Colour.RED));
    c.add("cardinality", ITEM.tags.cardinality().precisionThreshold(100).missing("none"));
    c.add("stats", ITEM.price.stats().meta(RawJson.of("{\"a\":[1]}")));
    c.add("extended_stats", ITEM.price.extendedStats().sigma(3).missing(0));
    c.add("matrix_stats", Aggregations.matrixStats(ITEM.price, ITEM.stock));
    c.add("percentiles", ITEM.price.percentiles(99.9, 50));
    c.add("percentile_ranks", ITEM.price.percentileRanks(10, 2.5).missing(0));
    c.add("median_absolute_deviation", ITEM.price.medianAbsoluteDeviation());
    c.add("geo_bounds", ITEM.store.geoBounds().wrapLongitude(false).missing(NORTH_WEST));
    c.add("geo_centroid", ITEM.store.geoCentroid());
    c.add(
        "top_hits",
        ITEM.topHits()
            .from(1)
            .size(2)
            .sort(ITEM.price.asc(), ITEM.reviews.sort(r -> r.stars.desc())));
    c.add(
        "scripted_metric",
        ITEM.scriptedMetric(SCRIPT, Script.of("b"), Script.of("c"), Script.of("d")));
    c.add("numbers of a script", ITEM.scriptNumbers(SCRIPT).avg());
    c.add("keywords of a script", ITEM.scriptKeywords(SCRIPT).terms());
    c.add("raw", ITEM.rawAggregation("{ \"boxplot\": {\"field\": \"price\"} }").named("box"));
    c.add(
        "raw options",
        ITEM.price
            .avg()
            .option("s", "t")
            .option("l", 1)
            .option("d", 0.5)
            .option("b", true)
            .option("j", RawJson.of("[1]")));
  }
}
