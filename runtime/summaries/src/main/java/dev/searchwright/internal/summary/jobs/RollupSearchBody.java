package dev.searchwright.internal.summary.jobs;

import dev.searchwright.internal.base.Lists;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.summary.plan.Interval;
import dev.searchwright.internal.summary.plan.Plan;
import dev.searchwright.internal.summary.rollup.RollupRewriter;
import dev.searchwright.internal.tree.AggregationNode;
import dev.searchwright.internal.tree.AggregationType;
import dev.searchwright.internal.tree.BoolNode;
import dev.searchwright.internal.tree.LiteralNode;
import dev.searchwright.internal.tree.OperandNode;
import dev.searchwright.internal.tree.QueryNode;
import dev.searchwright.internal.tree.QueryType;
import dev.searchwright.internal.tree.SearchNode;
import dev.searchwright.internal.tree.Trees;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * A rollup search as Elasticsearch's {@code _rollup_search} needs it, which knows only a part of
 * the DSL and drops some of the rest in silence.
 */
public final class RollupSearchBody {
  private static final Set<AggregationType> KNOWN =
      EnumSet.of(
          AggregationType.TERMS,
          AggregationType.HISTOGRAM,
          AggregationType.DATE_HISTOGRAM,
          AggregationType.MIN,
          AggregationType.MAX,
          AggregationType.SUM,
          AggregationType.AVG,
          AggregationType.VALUE_COUNT);

  private RollupSearchBody() {}

  public static Fragment of(Plan<?> plan, SearchNode search) {
    SearchNode expanded = new RollupRewriter(plan).expand(search);
    Trees.find(expanded, AggregationNode.class).forEach(aggregation -> check(plan, aggregation));
    return Trees.rewrite(expanded, QueryNode.class, RollupSearchBody::query);
  }

  public static void refuse(boolean applies, String what) {
    if (applies) {
      throw new UnsupportedOperationException(
          "_rollup_search cannot answer "
              + what
              + ". Change that, or run and search the rollup with RollupRunner");
    }
  }

  private static void check(Plan<?> plan, AggregationNode aggregation) {
    refuse(!KNOWN.contains(aggregation.type()), "a " + aggregation.type() + " aggregation");
    refuse(aggregation.options().has("missing"), "missing()");
    refuse(aggregation.options().has("hard_bounds"), "hardBounds()");
    if (aggregation.type() == AggregationType.DATE_HISTOGRAM) {
      Interval asked = Interval.in(aggregation.options());
      Interval stored = plan.time().interval();
      refuse(
          asked.isFixed() != stored.isFixed(), "the " + kind(asked) + " over the " + kind(stored));
    }
  }

  private static String kind(Interval interval) {
    return (interval.isFixed() ? "fixed" : "calendar") + " interval " + interval;
  }

  private static QueryNode query(QueryNode query) {
    refuse(query.type() == QueryType.EXISTS, "exists() or missing() on a group");
    if (query instanceof BoolNode bool) {
      return withoutMinimum(bool);
    }
    if (query instanceof OperandNode clause) {
      refuse(clause.options().has("minimum_should_match"), "a raw minimum_should_match");
      // It swaps the two queries of a boosting, of which only the first decides what matches.
      if (clause.type() == QueryType.BOOSTING) {
        return (QueryNode)
            Objects.requireNonNullElse(clause.options().get("positive"), clause.operand());
      }
    }
    return query.type() == QueryType.MATCH_NONE ? LiteralNode.ALL.negate() : query;
  }

  /** It drops {@code minimum_should_match}, so alternatives need a {@code bool} of their own. */
  private static QueryNode withoutMinimum(BoolNode bool) {
    List<QueryNode> shoulds = bool.clauses(BoolNode.Occur.SHOULD);
    int needed = bool.needed();
    if (needed > shoulds.size()) {
      return LiteralNode.ALL.negate();
    }
    refuse(
        needed > 1 && needed < shoulds.size(),
        "a minimumShouldMatch of " + needed + " among " + shoulds.size());
    List<QueryNode> required = new ArrayList<>(bool.clauses(BoolNode.Occur.MUST));
    required.addAll(bool.clauses(BoolNode.Occur.FILTER));
    required.addAll(Lists.map(bool.clauses(BoolNode.Occur.MUST_NOT), QueryNode::negate));
    if (needed > 0) {
      required.add(
          shoulds.stream()
              .reduce(LiteralNode.ABSENT, needed == 1 ? QueryNode::or : QueryNode::and));
    }
    return required.stream().reduce(LiteralNode.ALL, QueryNode::and);
  }
}
