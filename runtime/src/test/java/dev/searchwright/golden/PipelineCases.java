package dev.searchwright.golden;

import static dev.searchwright.golden.ItemFields.ITEM;
import static dev.searchwright.golden.Operands.SCRIPT;
import static dev.searchwright.golden.Operands.ordered;

import dev.searchwright.aggregation.Aggregations;
import dev.searchwright.aggregation.BucketOrder;
import dev.searchwright.aggregation.Figure;
import dev.searchwright.aggregation.RootAggregation;
import dev.searchwright.value.CalendarInterval;
import java.util.Map;

/** The pipeline aggregations, with what they bring along. */
final class PipelineCases {
  private PipelineCases() {}

  static void addTo(Cases<RootAggregation<Item, ?>> c) {
    var sum = ITEM.stock.sum();
    var stats = ITEM.price.stats();
    var months = ITEM.added.dateHistogram(CalendarInterval.MONTH);
    var tags = ITEM.tags.terms();
    Map<String, Figure<Item>> inputs = ordered("z", sum, "a", ITEM.docCount());
    var share = Aggregations.bucketScript(SCRIPT, inputs);
    c.add("avg_bucket", months.with(sum).avgBucket(sum).insertZeros());
    c.add("sum_bucket", months.sumBucket(ITEM.docCount()));
    c.add("min_bucket", tags.with(stats).minBucket(stats.avg()));
    c.add("max_bucket", months.with(sum.derivative()).maxBucket(sum.derivative()));
    c.add(
        "stats_bucket",
        tags.with(ITEM.price.percentiles(99.9)).statsBucket(ITEM.price.percentiles(99.9).at(99.9)));
    c.add("extended_stats_bucket", months.with(sum).extendedStatsBucket(sum, 3));
    c.add("percentiles_bucket", months.with(sum).percentilesBucket(sum, 25, 75));
    c.add("derivative", months.with(sum.derivative().derivative().insertZeros()));
    c.add("cumulative_sum", months.with(sum, sum.cumulativeSum().named("so_far")));
    c.add("serial_diff", ITEM.price.histogram(5).with(ITEM.docCount().serialDiff(2)));
    c.add("moving_fn", months.with(sum.movingFn(3, SCRIPT), sum.movingFn(3, 1, SCRIPT)));
    c.add("bucket_script", tags.with(share));
    c.add("bucket_selector", tags.with(Aggregations.bucketSelector(SCRIPT, inputs).insertZeros()));
    c.add(
        "bucket_sort",
        tags.with(Aggregations.bucketSort(sum.desc(), BucketOrder.keyAsc()).from(1).size(2)));
    c.add("bucket_sort that only cuts", tags.with(Aggregations.<Item>bucketSort().size(2)));
    c.add(
        "pipelines in their order",
        tags.with(
            Aggregations.bucketSort(share.desc()),
            Aggregations.bucketSelector(SCRIPT, inputs),
            share));
    c.add("sibling within buckets", tags.with(months.with(sum).maxBucket(sum)));
  }
}
