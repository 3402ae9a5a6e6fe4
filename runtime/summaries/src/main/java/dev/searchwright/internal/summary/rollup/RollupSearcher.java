package dev.searchwright.internal.summary.rollup;

import dev.searchwright.aggregation.Aggregation;
import dev.searchwright.aggregation.Aggregations;
import dev.searchwright.aggregation.Bucket;
import dev.searchwright.aggregation.SingleBucketAggregation;
import dev.searchwright.internal.ResultKey;
import dev.searchwright.internal.ResultKeys;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.Json;
import dev.searchwright.internal.json.JsonObjects;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.search.SearchSpec;
import dev.searchwright.internal.search.Searches;
import dev.searchwright.internal.summary.plan.ColumnType;
import dev.searchwright.internal.summary.plan.Plan;
import dev.searchwright.internal.summary.source.Filters;
import dev.searchwright.internal.summary.source.Requests;
import dev.searchwright.internal.summary.source.Run;
import dev.searchwright.internal.summary.store.Checkpoint;
import dev.searchwright.internal.summary.store.StateDocument;
import dev.searchwright.query.Queries;
import dev.searchwright.search.Search;
import java.util.Map;

/** Searches a rollup's finished intervals. */
public final class RollupSearcher {
  private final Run run;
  private final Plan<?> plan;
  private final RollupDocument documents;
  private final Checkpoint checkpoint;

  public RollupSearcher(Run run, Checkpoint checkpoint) {
    this.run = run;
    this.plan = run.plan();
    this.documents = new RollupDocument(plan);
    this.checkpoint = checkpoint;
  }

  @SuppressWarnings("unchecked") // It takes only aggregations in its own scope.
  public <R> Bucket<R> search(Search<R> search, boolean isLive) {
    Coverage coverage =
        Coverage.of(checkpoint.load(), new RollupState(run.sender(), checkpoint, plan).load());
    SearchSpec<R> spec = Searches.spec(search);
    SingleBucketAggregation<R, R> all = Aggregations.<R>filter(Queries.matchAll()).named("all");
    for (ResultKey<?> part : spec.aggregations().list()) {
      all = all.with((Aggregation<R, ?>) part);
    }
    RollupRewriter rewriter = new RollupRewriter(plan);
    Options aggregations =
        Options.NONE
            .with(
                "all",
                Fragment.raw(
                    rewriter.aggregation(Json.text(Fragment.of(all), run.sender().dialect()))))
            .with("format", Requests.metric(ColumnType.MAX, RollupDocument.FORMAT_PATH));
    Fragment query =
        Filters.anyOf(
            Filters.allOf(
                coverage.stored(documents),
                Fragment.raw(rewriter.query(spec.sentQuery().toString()))),
            documents.ofLaterFormat());
    Map<String, String> reply =
        Requests.aggregate(run.sender(), plan.index(), query, aggregations, JsonObjects::of);
    StateDocument.requireKnown(
        (long) Requests.value(Json.read(reply.getOrDefault("format", "{}"))).orElse(0),
        RollupDocument.FORMAT,
        "A document of the rollup " + plan.id());
    ResultKeys parts = ResultKeys.NONE.plus(all);
    var results = parts.newResults();
    parts.read("all", Json.read(reply.getOrDefault("all", "{}")), results);
    Bucket<R> result = parts.result(all, results);
    if (result.count() == 0) {
      requireDefinition();
    }
    return result;
  }

  /** Refuses a search of a job that has stored documents, but none under this definition. */
  private void requireDefinition() {
    if (Requests.count(run.sender(), plan.index(), documents.between(null, null)) == 0
        && Requests.count(run.sender(), plan.index(), documents.ofJob()) > 0) {
      throw new IllegalStateException(
          plan.index()
              + " holds "
              + plan.id()
              + " only under another definition. Search with the source and options that it was run with");
    }
  }
}
