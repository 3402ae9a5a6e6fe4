package dev.searchwright.internal.dialect;

import dev.searchwright.Dialect;
import dev.searchwright.internal.json.DialectSource;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.rules.Place;
import dev.searchwright.internal.tree.AggregationType;
import dev.searchwright.internal.tree.ClauseNode;
import dev.searchwright.internal.tree.JunctionNode;
import dev.searchwright.internal.tree.LiteralNode;
import dev.searchwright.internal.tree.NestedNode;
import dev.searchwright.internal.tree.NodeType;
import dev.searchwright.internal.tree.OperandNode;
import dev.searchwright.internal.tree.QueryNode;
import dev.searchwright.internal.tree.QueryType;
import dev.searchwright.internal.tree.SearchNode;
import dev.searchwright.internal.tree.SectionNode;
import dev.searchwright.internal.tree.SectionType;
import dev.searchwright.internal.tree.Trait;
import dev.searchwright.internal.tree.Trees;
import dev.searchwright.internal.tree.Truth;
import java.util.Set;

/**
 * OpenSearch 3 answers a range, or {@code match_all}, with only as many matches as fill a page. It
 * also does so where that query does not pick the page. Inside another clause it is answered in
 * full.
 */
enum Approximations implements Workaround {
  /** In an index without nested paths, a sort would lose the hits that have no value for it. */
  WHOLE_MATCH_ALL(Trait.TRIVIAL_QUERY) {
    @Override
    SearchNode change(SearchNode search) {
      QueryNode query = search.query();
      return search.sorts().size() == 1 && !search.isPaged() && isMatchAll(query)
          ? search.withQuery(whole(query))
          : search;
    }

    private boolean isMatchAll(QueryNode query) {
      return !query.isAbsent()
          && query.isTrivial()
          && (!(query instanceof JunctionNode all)
              || all.operands().stream().allMatch(LiteralNode.ALL::equals));
    }
  },

  /** The other hits would be lost. */
  WHOLE_POST_FILTER(Trait.POST_FILTER) {
    @Override
    SearchNode change(SearchNode search) {
      if (search.postFilter().isAbsent()) {
        return search;
      }
      // It is exact once all hits are counted or there are aggregations, but not in the search for
      // a group.
      Options options = search.options();
      boolean exact =
          !search.aggregations().isEmpty() || "true".equals(options.text("track_total_hits"));
      return exact && !options.has("collapse")
          ? search
          : search.withPostFilter(whole(search.postFilter()));
    }
  },

  /** The inner hits would be empty. */
  WHOLE_INNER_HITS(SectionType.INNER_HITS) {
    @Override
    SearchNode change(SearchNode search) {
      return Trees.rewrite(
          search,
          NestedNode.class,
          nested ->
              nested.innerHits() == null
                  ? nested
                  : withCondition(nested, whole(nested.condition())),
          QueryType.NESTED);
    }
  },

  /** The name would not be reported. */
  WHOLE_NAMED_CONDITIONS(Trait.NAME) {
    @Override
    SearchNode change(SearchNode search) {
      return Trees.rewrite(
          search,
          ClauseNode.class,
          clause -> clause.options().has(HitReports.NAME) ? whole(clause) : clause);
    }
  },

  /** Most of the documents that are to be demoted would not be. */
  WHOLE_DEMOTED_CONDITION(QueryType.BOOSTING) {
    @Override
    SearchNode change(SearchNode search) {
      return Trees.rewrite(
          search,
          OperandNode.class,
          boosting -> boosting.with(withWhole(boosting.options(), "negative")),
          QueryType.BOOSTING);
    }
  },

  /** The function would not apply to most of its documents. */
  WHOLE_FUNCTION_CONDITIONS(SectionType.SCORE_FUNCTION) {
    @Override
    SearchNode change(SearchNode search) {
      return Trees.rewrite(
          search,
          SectionNode.class,
          function -> function.with(withWhole(function.members(), "filter")),
          SectionType.SCORE_FUNCTION);
    }
  },

  /** The same two, within a query that was read from a document. */
  WHOLE_STORED_CONDITIONS(QueryType.RAW) {
    @Override
    SearchNode change(SearchNode search) {
      return Trees.rewrite(
          search, LiteralNode.class, StoredQueryFaults::withWholeRanges, QueryType.RAW);
    }
  },

  /** The buckets would be too small, or empty. */
  WHOLE_MATRIX_CONDITIONS(AggregationType.ADJACENCY_MATRIX) {
    @Override
    SearchNode change(SearchNode search) {
      return Place.rewrite(
          search,
          Set.of(AggregationType.ADJACENCY_MATRIX),
          place -> {
            Options options = place.node().options();
            return options.get("filters") instanceof Options conditions
                ? place
                    .node()
                    .with(
                        options.with(
                            "filters",
                            conditions.map(
                                each -> each instanceof QueryNode query ? whole(query) : each)))
                : place.node();
          });
    }
  };

  private final long bits;

  Approximations(NodeType... types) {
    this.bits = NodeType.bits(types);
  }

  abstract SearchNode change(SearchNode search);

  @Override
  public long bits() {
    return bits;
  }

  @Override
  public SearchNode apply(SearchNode search, DialectSource engine) {
    return Workarounds.hasRoom(search, 1) && engine.mayBe(Dialect.OPENSEARCH)
        ? change(search)
        : search;
  }

  @SuppressWarnings("ReferenceEquality") // It tells the condition from the options.
  static NestedNode withCondition(NestedNode nested, QueryNode changed) {
    return nested.map(part -> part == nested.condition() ? changed : part);
  }

  private static Options withWhole(Options members, String name) {
    return members.get(name) instanceof QueryNode condition
        ? members.with(name, whole(condition))
        : members;
  }

  /** The same matches, scores and name. */
  private static QueryNode whole(QueryNode query) {
    boolean matchesAll =
        (query.type() == QueryType.MATCH_ALL || query.type() == QueryType.BOOL)
            && query.truth() == Truth.ALWAYS;
    // The only raw queries that do not score are those read from a document.
    boolean mayBeRange = query.type() == QueryType.RANGE || query.type() == QueryType.RAW;
    if (query.scores() || !(mayBeRange || matchesAll)) {
      return query;
    }
    QueryNode present = query.isAbsent() ? LiteralNode.ALL : query;
    return present instanceof ClauseNode clause
            && clause.options().get(HitReports.NAME) instanceof Fragment.Text name
        ? OperandNode.constantScore(clause.with(clause.options().without(HitReports.NAME)), false)
            .with(Options.NONE.with(HitReports.NAME, name))
        : OperandNode.constantScore(present, false);
  }
}
