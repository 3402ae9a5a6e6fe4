package dev.searchwright.internal.summary.rollup;

import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.summary.plan.ClockChanges;
import dev.searchwright.internal.summary.plan.Column;
import dev.searchwright.internal.summary.plan.ColumnType;
import dev.searchwright.internal.summary.plan.Plan;
import dev.searchwright.internal.tree.AggregationNode;
import dev.searchwright.internal.tree.AggregationType;
import dev.searchwright.internal.tree.OperandNode;
import dev.searchwright.internal.tree.QueryNode;
import dev.searchwright.internal.tree.Trees;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Turns a query or aggregation on the source into one that gives the same answer from the stored
 * rollup, or refuses it.
 */
public final class RollupRewriter {
  private static final Set<String> METRIC_OPTIONS = Set.of("field", "format");

  private final Plan<?> plan;

  public RollupRewriter(Plan<?> plan) {
    this.plan = plan;
  }

  /** The same request in the source's terms, with its hand-written queries as nodes. */
  public <F extends Fragment> F expand(F request) {
    return new RawQueries(this).expand(request);
  }

  /** The request on the stored documents. */
  public <F extends Fragment> F rewrite(F request) {
    F withQueries = Trees.rewrite(expand(request), QueryNode.class, this::query);
    return Trees.rewrite(withQueries, AggregationNode.class, this::aggregation);
  }

  private QueryNode query(QueryNode query) {
    return switch (query.type()) {
      case BOOL, CONSTANT_SCORE, DIS_MAX, BOOSTING, MATCH_ALL, MATCH_NONE -> query;
      case TERM, TERMS, RANGE, EXISTS -> onStoredField((OperandNode) query);
      default -> throw refusal("a " + query.type() + " query. Use the queries of its descriptors");
    };
  }

  private QueryNode onStoredField(OperandNode query) {
    FieldModel<?> source = query.field();
    FieldModel<?> stored = RollupDocument.field(plan, group(source == null ? null : source.path()));
    return query.options().has("field")
        ? query.on(stored).with(query.options().with("field", stored.path()))
        : query.on(stored);
  }

  private AggregationNode aggregation(AggregationNode node) {
    return switch (node.type()) {
      case TERMS, HISTOGRAM, DATE_HISTOGRAM -> buckets(node);
      case MIN, MAX, SUM -> reading(node, node.type(), node.options().with("field", metric(node)));
      case VALUE_COUNT ->
          reading(node, AggregationType.SUM, Options.NONE.with("field", metric(node)));
      case AVG -> average(node);
      case FILTER, FILTERS, BUCKET_SORT -> node;
      default -> {
        require(
            node.references().has("buckets_path") || node.options().has("buckets_path"),
            "a " + node.type() + " aggregation. Use those of its descriptors");
        yield node;
      }
    };
  }

  private AggregationNode buckets(AggregationNode node) {
    Options options = node.options();
    Column group = group(options.text("field"));
    require(
        group.type() == columnType(node) && !options.has("script"),
        "such a " + node.type() + " of " + group.source().path());
    Optional<String> complaint =
        switch (group.type()) {
          case HISTOGRAM -> CoarserIntervals.ofNumbers(group, options);
          case DATE_HISTOGRAM -> CoarserIntervals.ofDates(group, options);
          default -> Optional.empty();
        };
    complaint.ifPresent(what -> require(false, what));
    FieldModel<?> stored = RollupDocument.field(plan, group);
    return new AggregationNode(
        node.name(),
        node.type(),
        stored,
        options.with("field", stored.path()),
        node.references(),
        node.outer(),
        node.children());
  }

  /** Refuses a date histogram that one of the clock changes in the stored period cuts. */
  void requireWholeIntervals(Fragment request, Instant first, Instant last) {
    Column time = plan.time();
    List<Duration> shifts =
        ClockChanges.between(time.zone(), first, last.plusMillis(2 * time.interval().millis()));
    for (AggregationNode histogram :
        Trees.find(request, AggregationNode.class, AggregationType.DATE_HISTOGRAM)) {
      CoarserIntervals.acrossClockChanges(time, histogram.options(), shifts)
          .ifPresent(what -> require(false, what));
    }
  }

  /** Each group's mean counts as much as the values behind it. */
  private AggregationNode average(AggregationNode node) {
    String weight =
        RollupDocument.path(
            plan, ColumnType.VALUE_COUNT, String.valueOf(node.options().text("field")));
    return reading(
        node,
        AggregationType.WEIGHTED_AVG,
        Options.NONE
            .with("value", Options.NONE.with("field", metric(node)))
            .with("weight", Options.NONE.with("field", weight)));
  }

  private static AggregationNode reading(
      AggregationNode node, AggregationType type, Options options) {
    return new AggregationNode(
        node.name(), type, null, options, node.references(), node.outer(), node.children());
  }

  /** The stored path of a metric. */
  private String metric(AggregationNode node) {
    ColumnType type = columnType(node);
    String path = String.valueOf(node.options().text("field"));
    require(
        plan.has(type, path) || (type == ColumnType.VALUE_COUNT && plan.has(ColumnType.AVG, path)),
        "the " + type + " of " + path + ". Add it to the rollup's metrics");
    require(
        METRIC_OPTIONS.containsAll(node.options().toMap().keySet()),
        "missing() or a script on a metric, as the single values are gone");
    return RollupDocument.path(plan, type, path);
  }

  private static ColumnType columnType(AggregationNode node) {
    return ColumnType.valueOf(node.type().name());
  }

  Column group(@Nullable String path) {
    return plan.groups().stream()
        .filter(group -> group.source().path().equals(path))
        .findFirst()
        .orElseThrow(
            () ->
                refusal(
                    "anything about "
                        + (path == null ? "a script" : path)
                        + ", which is not one of its groups"));
  }

  void require(boolean holds, String what) {
    if (!holds) {
      throw refusal(what);
    }
  }

  IllegalArgumentException refusal(String what) {
    return new IllegalArgumentException("The rollup " + plan.id() + " cannot answer " + what);
  }
}
