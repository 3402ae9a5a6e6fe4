package dev.searchwright.internal.summary.rollup;

import dev.searchwright.SearchException;
import dev.searchwright.aggregation.Aggregation;
import dev.searchwright.aggregation.Aggregations;
import dev.searchwright.aggregation.Bucket;
import dev.searchwright.aggregation.SingleBucketAggregation;
import dev.searchwright.internal.ResultKeys;
import dev.searchwright.internal.base.Lists;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.Json;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.schema.Target;
import dev.searchwright.internal.search.SearchSpec;
import dev.searchwright.internal.search.Searches;
import dev.searchwright.internal.summary.plan.Plan;
import dev.searchwright.internal.summary.source.Filters;
import dev.searchwright.internal.summary.source.Requests;
import dev.searchwright.internal.summary.source.Run;
import dev.searchwright.internal.summary.source.SourceCheck;
import dev.searchwright.internal.summary.store.Checkpoint;
import dev.searchwright.internal.summary.store.StateDocument;
import dev.searchwright.internal.tree.AggregationNode;
import dev.searchwright.internal.tree.AggregationType;
import dev.searchwright.internal.tree.LiteralNode;
import dev.searchwright.internal.tree.QueryNode;
import dev.searchwright.internal.tree.SearchNode;
import dev.searchwright.query.Queries;
import dev.searchwright.search.Search;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;

/** Searches a rollup's finished intervals, and its source for the time that those do not cover. */
public final class RollupSearcher {
  private static final String ALL = "all";
  private static final String FORMAT = "format";
  private static final String FIRST = "first";
  private static final String LAST = "last";

  private static final int ATTEMPTS = 10;

  /**
   * The engines allow 1,024 clauses by default, and OpenSearch 2 counts several for each period.
   */
  private static final int PERIODS = 200;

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

  /**
   * Answers a search that is written in the source's terms. If it is live, the source answers for
   * the time after the last finished interval.
   */
  @SuppressWarnings("unchecked") // It takes only aggregations in its own scope.
  public <R> Bucket<R> search(Search<R> search, boolean isLive) {
    SearchSpec<R> spec = Searches.spec(search);
    List<Aggregation<R, ?>> parts =
        Lists.map(spec.aggregations().list(), part -> (Aggregation<R, ?>) part);
    SingleBucketAggregation<R, R> all =
        Aggregations.<R>filter(Queries.matchAll()).named(ALL).with(parts);
    ResultKeys keys = ResultKeys.NONE.plus(all);
    var results = keys.newResults();
    keys.read(
        ALL,
        Json.read(answer(spec.tree().query(), keys.nodes(AggregationNode.class).get(0), isLive)),
        results);
    return keys.result(all, results);
  }

  /** A runner saves its state before it replaces intervals, which a search may then count twice. */
  private String answer(QueryNode query, AggregationNode all, boolean isLive) {
    RollupState state = new RollupState(run.sender(), checkpoint, plan);
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      // A first run saves its checkpoint and then says so in its state, so they are read the other
      // way round.
      Optional<RollupState.Content> content = state.load();
      String answer = answer(Coverage.of(checkpoint.load(), content), query, all, isLive);
      if (!state.hasChanged()) {
        return answer;
      }
    }
    throw new IllegalStateException(
        plan.id()
            + " was recalculated or reset during each of "
            + ATTEMPTS
            + " attempts to search it. Try again later");
  }

  private String answer(Coverage coverage, QueryNode query, AggregationNode all, boolean isLive) {
    if (!isLive && coverage.pending().isEmpty()) {
      return stored(coverage, query, all);
    }
    if (coverage.pending().size() > PERIODS) {
      throw new IllegalStateException(
          plan.id()
              + " is being recalculated in more periods than a search can take from the source. Try again later; if a run has failed, run the rollup");
    }
    Optional<String> obstacle = PartialAnswers.obstacle(all);
    if (obstacle.isPresent()) {
      throw new IllegalStateException(
          "A period of "
              + plan.id()
              + " is being recalculated, and until then a search cannot have "
              + obstacle.get()
              + ". Try again later; if recalculate() has failed, run the rollup");
    }
    SourceCheck.run(run.sender(), plan);
    Coverage known =
        isLive && coverage.until() == null ? new Coverage(newestInterval(), List.of()) : coverage;
    AggregationNode partial = PartialAnswers.request(all);
    List<String> answers = new ArrayList<>();
    if (!Coverage.NOTHING.equals(known.until())) {
      answers.add(stored(known, query, partial));
    }
    answers.add(
        member(
            send(
                plan.sourceName(),
                query.and(raw(known.uncovered(plan.time().source(), isLive))),
                List.of(partial)),
            ALL));
    return new PartialAnswers(run).merge(all, answers);
  }

  /** Without a checkpoint, only the newest interval may be unfinished. */
  private Instant newestInterval() {
    try {
      return Objects.requireNonNullElse(new Extents(run, documents).lastStored(), Coverage.NOTHING);
    } catch (SearchException e) {
      Requests.throwUnless(e, "index_not_found_exception");
      return Coverage.NOTHING;
    }
  }

  private String stored(Coverage coverage, QueryNode query, AggregationNode all) {
    RollupRewriter rewriter = new RollupRewriter(plan);
    AggregationNode rewritten = rewriter.rewrite(all);
    Map<String, String> reply =
        send(
            plan.index(),
            raw(coverage.stored(documents))
                .and(rewriter.rewrite(query))
                .or(raw(documents.ofLaterFormat())),
            List.of(
                rewritten,
                extreme(FORMAT, AggregationType.MAX, RollupDocument.FORMAT_PATH),
                extreme(FIRST, AggregationType.MIN, documents.timePath()),
                extreme(LAST, AggregationType.MAX, documents.timePath())));
    OptionalDouble format = figure(reply, FORMAT);
    if (format.isEmpty()) {
      requireDefinition();
    } else {
      StateDocument.requireKnown(
          (long) format.getAsDouble(),
          RollupDocument.FORMAT,
          "A document of the rollup " + plan.id());
      rewriter.requireWholeIntervals(rewritten, instant(reply, FIRST), instant(reply, LAST));
    }
    return member(reply, ALL);
  }

  /** Refuses a search of a job that has stored documents, but none under this definition. */
  private void requireDefinition() {
    List<Long> counts =
        Requests.counts(
            run.sender(),
            plan.index(),
            documents.ofJob(),
            List.of(Filters.allOf(), documents.between(null, null)));
    long ofJob = counts.get(0);
    long ofDefinition = counts.get(1);
    if (ofJob > 0 && ofDefinition == 0) {
      throw new IllegalStateException(
          plan.index()
              + " holds "
              + plan.id()
              + " only under another definition. Search with the source and options that it was run with");
    }
  }

  private Map<String, String> send(
      String index, QueryNode query, List<AggregationNode> aggregations) {
    return Requests.aggregate(
        run.sender(),
        index,
        SearchNode.of(Target.of(plan.source()).root(), query).withAggregations(aggregations));
  }

  private static QueryNode raw(Fragment filter) {
    return LiteralNode.raw(Json.text(filter, null)).unscored();
  }

  private static AggregationNode extreme(String name, AggregationType type, String path) {
    return AggregationNode.of(name, type, null, Options.NONE.with("field", path));
  }

  private static OptionalDouble figure(Map<String, String> reply, String name) {
    return Requests.value(Json.read(member(reply, name)));
  }

  private static Instant instant(Map<String, String> reply, String name) {
    return Instant.ofEpochMilli((long) figure(reply, name).orElse(0));
  }

  static String member(Map<String, String> reply, String name) {
    String json = reply.get(name);
    if (json == null) {
      throw new SearchException("The reply lacks \"" + name + "\"");
    }
    return json;
  }
}
