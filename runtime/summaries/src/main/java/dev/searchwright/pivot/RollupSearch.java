package dev.searchwright.pivot;

import dev.searchwright.aggregation.Aggregation;
import dev.searchwright.aggregation.Aggregations;
import dev.searchwright.aggregation.Bucket;
import dev.searchwright.aggregation.SingleBucketAggregation;
import dev.searchwright.internal.DslValue;
import dev.searchwright.internal.ResultKey;
import dev.searchwright.internal.ResultKeys;
import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.http.Sender;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.Json;
import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.internal.json.JsonObjects;
import dev.searchwright.internal.json.JsonOut;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.search.SearchSpec;
import dev.searchwright.internal.search.Searches;
import dev.searchwright.query.Queries;
import dev.searchwright.query.Query;
import dev.searchwright.search.Search;
import java.util.Arrays;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/**
 * A search of rolled-up data, which has aggregations and no hits. It is immutable: each method
 * returns a changed copy. What the rollup cannot answer exactly is refused as it is added.
 *
 * @param <R> the rollup's scope
 */
public final class RollupSearch<R> extends DslValue {
  final RollupDefinition<?, R> rollup;

  /** The same search as it would be on the source. */
  final Search<R> search;

  RollupSearch(RollupDefinition<?, R> rollup, Search<R> search) {
    this.rollup = rollup;
    this.search = search;
  }

  /** Adds a condition on the groups. */
  public RollupSearch<R> where(Query<R> condition) {
    Search<R> narrowed = search.filter(condition);
    new RollupRewriter(rollup.plan).query(condition.toString());
    return new RollupSearch<>(rollup, narrowed);
  }

  /** Adds aggregations. Each is also the key to its result. */
  @SafeVarargs
  @SuppressWarnings("varargs")
  public final RollupSearch<R> aggregate(Aggregation<R, ?>... aggregations) {
    return aggregate(Arrays.asList(aggregations));
  }

  /** Adds aggregations. Each is also the key to its result. */
  public RollupSearch<R> aggregate(Collection<? extends Aggregation<R, ?>> aggregations) {
    Search<R> more = search;
    for (Aggregation<R, ?> aggregation : Checks.present(aggregations, "The aggregations")) {
      more = more.aggregate(aggregation);
    }
    for (ResultKey<?> part : Searches.spec(more).aggregations().list()) {
      new RollupRewriter(rollup.plan).aggregation(part.toString());
    }
    return new RollupSearch<>(rollup, more);
  }

  /** Searches what a runner has stored, and refuses documents of a later format. */
  @SuppressWarnings("unchecked") // It takes only aggregations in its own scope.
  Bucket<R> send(Sender sender) {
    SummaryPlan<?> plan = rollup.plan;
    SearchSpec<R> spec = Searches.spec(search);
    SingleBucketAggregation<R, R> all = Aggregations.<R>filter(Queries.matchAll()).named("all");
    for (ResultKey<?> part : spec.aggregations().list()) {
      // A sibling pipeline comes after what it reads, as it did in the search.
      all = all.with((Aggregation<R, ?>) part);
    }
    RollupRewriter rewriter = new RollupRewriter(plan);
    String rewritten = rewriter.aggregation(Json.text(Fragment.of(all), sender.dialect()));
    Fragment format = JsonObjects.object("field", Fragment.of(RollupDocument.FORMAT_PATH));
    Options aggregations =
        Options.NONE
            .with("all", Fragment.raw(rewritten))
            .with("format", JsonObjects.object("max", format));
    Fragment query =
        RollupDocument.select(plan, Fragment.raw(rewriter.query(spec.sentQuery().toString())));
    ResultKeys parts = ResultKeys.NONE.plus(all);
    @Nullable Object[] results = parts.newResults();
    long highest =
        Run.search(
            sender, plan.index, query, Fragment.of(aggregations), in -> read(in, parts, results));
    Checkpoint.requireKnown(highest, RollupDocument.FORMAT, "A document of the rollup " + plan.id);
    Bucket<R> result = parts.result(all, results);
    if (result.count() == 0) {
      RollupDocument.requireDefinition(sender, plan);
    }
    return result;
  }

  /** Reads the results, and returns the highest format among the documents. */
  private static long read(JsonIn in, ResultKeys parts, @Nullable Object[] results) {
    long format = 0;
    for (String name = in.firstMember(); name != null; name = in.nextMember()) {
      if (name.equals("format")) {
        format = (long) in.requiredMember("value", JsonIn::optionalDouble).orElse(0);
      } else {
        parts.read(name, in, results);
      }
    }
    return format;
  }

  @Override
  protected String qualifier() {
    return rollup.toString();
  }

  @Override
  protected void write(JsonOut out) {
    out.value(search);
  }
}
