package dev.searchwright.golden;

import static dev.searchwright.golden.ItemFields.ITEM;
import static dev.searchwright.golden.Operands.APRIL;
import static dev.searchwright.golden.Operands.BERLIN;
import static dev.searchwright.golden.Operands.CHEAP;
import static dev.searchwright.golden.Operands.EXACT;
import static dev.searchwright.golden.Operands.JUNE;
import static dev.searchwright.golden.Operands.NORTH_WEST;
import static dev.searchwright.golden.Operands.SOUTH_EAST;
import static dev.searchwright.golden.Operands.TEXT;
import static dev.searchwright.golden.Operands.ordered;

import dev.searchwright.aggregation.Aggregations;
import dev.searchwright.aggregation.BucketOrder;
import dev.searchwright.aggregation.RootAggregation;
import dev.searchwright.query.Queries;
import dev.searchwright.value.CalendarInterval;
import dev.searchwright.value.DateMath;
import dev.searchwright.value.Distance;
import dev.searchwright.value.Range;
import dev.searchwright.value.RawJson;
import java.time.Duration;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;

/** The bucket aggregations. */
final class BucketCases {
  private BucketCases() {}

  static void addTo(Cases<RootAggregation<Item, ?>> c) {
    terms(c);
    ranges(c);
    histograms(c);
    scopes(c);
  }

  private static void terms(Cases<RootAggregation<Item, ?>> c) {
    var avg = ITEM.price.avg();
    var stats = ITEM.price.extendedStats();
    var percentiles = ITEM.price.percentiles(99.9);
    var stars = ITEM.reviews.stars.avg();
    var reviews = ITEM.reviews.nested().with(stars);
    c.add("terms", ITEM.colour.terms());
    c.add(
        "terms with options",
        ITEM.tags
            .terms()
            .size(5)
            .shardSize(50)
            .minDocCount(0)
            .missing("none")
            .include(List.of("b", "a"))
            .exclude(List.of("c"))
            .orderBy(BucketOrder.countAsc(), BucketOrder.keyDesc()));
    c.add("terms by pattern", ITEM.tags.terms().includeRegexp("a.*").excludeRegexp("ab"));
    c.add("terms of numbers", ITEM.price.terms().include(List.of(0.1)).missing(0.5));
    c.add("terms of floats", ITEM.weight.terms().exclude(List.of(0.1f)).missing(0.1f));
    c.add("terms of booleans", ITEM.active.terms().missing(false));
    c.add(
        "terms of dates",
        ITEM.day
            .terms()
            .include(List.of(LocalDate.of(2024, 1, 1)))
            .missing(LocalDate.of(2000, 1, 1)));
    c.add("terms of addresses", ITEM.address.terms().missing("::1"));
    c.add(
        "terms by measures",
        ITEM.tags
            .terms()
            .with(avg, stats, percentiles, reviews)
            .orderBy(
                avg.desc(),
                stats.stdDeviation().asc(),
                percentiles.at(99.9).desc(),
                reviews.docCount().asc(),
                reviews.measure(stars).desc()));
    c.add(
        "names that are taken",
        ITEM.tags
            .terms()
            .with(avg, avg.missing(1), ITEM.stock.sum().named("avg_price_2"), avg.missing(2), avg));
    c.add(
        "multi_terms",
        Aggregations.multiTerms(ITEM.colour, ITEM.day, ITEM.stock)
            .missing(ITEM.colour, Item.Colour.RED)
            .size(3)
            .shardSize(9)
            .minDocCount(2)
            .with(avg)
            .orderBy(avg.asc()));
    c.add("rare_terms", ITEM.tags.rareTerms().maxDocCount(2).exclude(List.of("a")).missing("none"));
    c.add(
        "significant_terms",
        ITEM.tags.significantTerms().size(3).minDocCount(1).backgroundFilter(EXACT).with(avg));
    c.add(
        "significant_text",
        ITEM.summary.significantText().filterDuplicateText().excludeRegexp("a.*").shardSize(9));
  }

  private static void ranges(Cases<RootAggregation<Item, ?>> c) {
    c.add(
        "range",
        ITEM.price
            .range(List.of(Range.gte(20.5), Range.lt(10.0), Range.halfOpen(10.0, 20.5)))
            .missing(0));
    c.add("range of floats", ITEM.weight.range(List.of(Range.lt(0.1f))));
    c.add("date_range", ITEM.added.dateRange(List.of(Range.halfOpen(APRIL, JUNE))).missing(APRIL));
    c.add(
        "date_range with a format",
        ITEM.day.dateRange(List.of(Range.lt(LocalDate.of(2024, 1, 1)))));
    c.add(
        "date_range in nanoseconds", ITEM.tick.dateRange(List.of(Range.gte(APRIL))).missing(JUNE));
    c.add(
        "date_range by date math",
        ITEM.added.dateMathRange(
            List.of(Range.halfOpen(DateMath.at(APRIL), DateMath.now().roundedTo(ChronoUnit.DAYS))),
            BERLIN));
    c.add("ip_range", ITEM.address.ipRange(List.of(Range.halfOpen("10.0.0.1", "10.0.0.9"))));
    c.add("subnets", ITEM.address.ipSubnets(List.of("10.0.0.0/8", "::/64")));
    c.add(
        "geo_distance",
        ITEM.store.geoDistance(
            NORTH_WEST,
            List.of(Range.lt(Distance.ofKilometers(1)), Range.gte(Distance.ofKilometers(1)))));
    c.add("geohash_grid", ITEM.store.geohashGrid(5).size(3).bounds(NORTH_WEST, SOUTH_EAST));
    c.add("geotile_grid", ITEM.store.geotileGrid(8).shardSize(30).missing(NORTH_WEST));
  }

  private static void histograms(Cases<RootAggregation<Item, ?>> c) {
    c.add(
        "histogram",
        ITEM.price
            .histogram(2.5)
            .offset(1)
            .extendedBounds(0, 50)
            .missing(0)
            .orderBy(BucketOrder.keyDesc()));
    c.add(
        "histogram with hard bounds",
        ItemAggs.histogram(10).stock().hardBounds(0, 50).minDocCount(1));
    c.add(
        "date_histogram",
        ITEM.added
            .dateHistogram(CalendarInterval.MONTH)
            .timeZone(BERLIN)
            .format("yyyy-MM")
            .extendedBounds(APRIL, JUNE)
            .missing(APRIL));
    c.add(
        "date_histogram of a fixed length",
        ITEM.epoch
            .dateHistogram(Duration.ofMinutes(90))
            .offset(Duration.ofMinutes(-15))
            .hardBounds(APRIL, JUNE)
            .minDocCount(1)
            .orderBy(BucketOrder.countDesc()));
    c.add("date_histogram in nanoseconds", ITEM.tick.dateHistogram(CalendarInterval.WEEK));
    c.add(
        "auto_date_histogram",
        ITEM.added.autoDateHistogram(9).minimumInterval(CalendarInterval.DAY).timeZone(BERLIN));
    c.add(
        "auto_date_histogram in nanoseconds",
        ITEM.tags.terms().with(ITEM.tick.autoDateHistogram(9)));
  }

  private static void scopes(Cases<RootAggregation<Item, ?>> c) {
    var avg = ITEM.price.avg();
    c.add(
        "filter",
        Aggregations.filter(TEXT.and(EXACT))
            .with(avg, Aggregations.filter(CHEAP), Aggregations.filter(EXACT)));
    c.add("filter by knn", Aggregations.filter(ITEM.vector.knn(new float[] {1, 0}, 3)));
    c.add(
        "filters",
        Aggregations.filters(ordered("z", CHEAP, "a", Queries.<Item>absent()))
            .otherBucket("rest")
            .with(avg));
    c.add("adjacency_matrix", Aggregations.adjacencyMatrix(ordered("z", CHEAP, "a&b", TEXT)));
    c.add("global", ITEM.global().with(avg));
    c.add("missing", ITEM.tags.whereMissing().with(avg));
    c.add("sampler", ITEM.sampler(100).with(ITEM.summary.significantText()));
    c.add(
        "nested",
        ITEM.reviews
            .nested()
            .with(
                ITEM.reviews
                    .author
                    .terms()
                    .with(ITEM.reviews.reverseNested().with(avg), ITEM.reviews.topHits().size(1))));
    c.add(
        "nested twice",
        ITEM.reviews
            .nested()
            .with(
                ITEM.reviews
                    .replies
                    .nested()
                    .with(ITEM.reviews.replies.reverseNested().with(ITEM.reviews.stars.max()))));
    c.add(
        "composite",
        Aggregations.composite(
                ITEM.colour.termsSource().missingBucket(),
                ITEM.price.histogramSource(5).desc(),
                ITEM.added.dateHistogramSource(CalendarInterval.DAY, BERLIN).named("day"),
                ITEM.tick.dateHistogramSource(Duration.ofHours(6)),
                ITEM.day.termsSource())
            .size(20)
            .with(avg));
    c.add(
        "composite after a key",
        Aggregations.composite(ITEM.tags.termsSource().named("tag"))
            .after(RawJson.of("{\"tag\":\"a\"}")));
  }
}
