package dev.searchwright.internal.dialect;

import dev.searchwright.internal.base.Lists;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.tree.ClauseNode;
import dev.searchwright.internal.tree.LiteralNode;
import dev.searchwright.internal.tree.NestedNode;
import dev.searchwright.internal.tree.OperandNode;
import dev.searchwright.internal.tree.QueryNode;
import dev.searchwright.internal.tree.QueryType;
import dev.searchwright.internal.tree.SearchNode;
import dev.searchwright.internal.tree.SectionNode;
import dev.searchwright.internal.tree.Trees;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Of two conditions with one name the engines report the last, and they refuse the same inner hits
 * twice. They also forget a name in a branch that cannot match on the shard at hand. So each such
 * name or set of inner hits gets a clause of its own, in a last filter that every document passes.
 */
final class ReportCarriers {
  /** How much deeper a condition's copy may lie than the condition. */
  static final int LEVELS = 6;

  private static final String NAME = HitReports.NAME;

  /**
   * How often each name is used in the whole search, as the engines keep all scopes' names
   * together.
   */
  private final Map<String, Integer> uses = new HashMap<>();

  private ReportCarriers() {}

  static SearchNode added(SearchNode search) {
    ReportCarriers carriers = new ReportCarriers();
    for (QueryNode query : List.of(search.query(), search.postFilter())) {
      for (ClauseNode clause : Trees.find(query, ClauseNode.class)) {
        String name = clause.options().text(NAME);
        if (name != null) {
          carriers.uses.merge(name, 1, Integer::sum);
        }
      }
    }
    QueryNode query = carriers.withinInnerHits(search.query());
    QueryNode postFilter = carriers.withinInnerHits(search.postFilter());
    QueryNode names = carriers.forNames(query, postFilter);
    // The post filter is read last, so its names would replace the query's.
    boolean late =
        Trees.find(postFilter, ClauseNode.class).stream()
            .anyMatch(clause -> clause.options().has(NAME));
    return search
        .withQuery(withEachInnerHitsOnce(query).and(late ? LiteralNode.ABSENT : names))
        .withPostFilter(withEachInnerHitsOnce(postFilter).and(late ? names : LiteralNode.ABSENT));
  }

  private QueryNode withinInnerHits(QueryNode query) {
    return Trees.rewrite(
        query,
        NestedNode.class,
        nested ->
            nested.innerHits() == null
                ? nested
                : Approximations.withCondition(
                    nested,
                    withEachInnerHitsOnce(nested.condition()).and(forNames(nested.condition()))),
        QueryType.NESTED);
  }

  /** The filter for the names of one scope; absent if none needs it. */
  private QueryNode forNames(QueryNode... queries) {
    Map<String, QueryNode> conditions = new TreeMap<>();
    for (QueryNode query : queries) {
      HitReports.forEachClause(
          query,
          (clause, mayBeDropped) -> {
            String name = clause.options().text(NAME);
            if (name != null && (mayBeDropped || uses.getOrDefault(name, 0) > 1)) {
              conditions.merge(name, silent(clause), QueryNode::or);
            }
          });
    }
    List<QueryNode> named = new ArrayList<>();
    conditions.forEach(
        (name, any) ->
            named.add(OperandNode.constantScore(any, false).with(Options.NONE.with(NAME, name))));
    return passing(named);
  }

  private static QueryNode withEachInnerHitsOnce(QueryNode query) {
    Map<String, NestedNode> first = new HashMap<>();
    Map<String, NestedNode> repeated = new TreeMap<>();
    HitReports.forEachClause(
        query,
        (clause, mayBeDropped) -> {
          if (clause instanceof NestedNode nested && nested.innerHits() != null) {
            NestedNode earlier = first.putIfAbsent(innerHitsOf(nested), nested);
            if (earlier != null) {
              repeated.put(innerHitsOf(nested), earlier);
            }
          }
        });
    if (repeated.isEmpty()) {
      return query;
    }
    QueryNode plain =
        Trees.rewrite(
            query,
            NestedNode.class,
            nested ->
                repeated.containsKey(innerHitsOf(nested))
                    ? nested.with(nested.options().without("inner_hits"))
                    : nested,
            QueryType.NESTED);
    return plain.and(
        passing(
            Lists.map(repeated.values(), nested -> nested.with(nested.options().without(NAME)))));
  }

  /** Their name, which is empty if it has none. */
  private static String innerHitsOf(NestedNode nested) {
    SectionNode hits = nested.innerHits();
    return hits == null ? "" : String.valueOf(hits.members().text("name"));
  }

  /** The same condition with nothing to report. */
  private static QueryNode silent(QueryNode query) {
    return Trees.rewrite(
        query,
        ClauseNode.class,
        clause -> clause.with(clause.options().without(NAME).without("inner_hits")));
  }

  private static QueryNode passing(List<QueryNode> clauses) {
    return clauses.isEmpty()
        ? LiteralNode.ABSENT
        : clauses.stream().reduce(LiteralNode.ALL, QueryNode::or).unscored();
  }
}
