package dev.searchwright.internal.tree;

import dev.searchwright.internal.base.Lists;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.JsonOut;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.schema.FieldModel;
import java.util.List;
import java.util.function.UnaryOperator;

/** The whole body of a search. */
public final class SearchNode extends Node {
  private final FieldModel<?> document;
  private final QueryNode query;
  private final QueryNode postFilter;
  private final List<SortNode> sorts;
  private final boolean paged;
  private final Options options;
  private final List<AggregationNode> aggregations;
  private final List<SuggesterNode> suggesters;

  public SearchNode(
      FieldModel<?> document,
      QueryNode query,
      QueryNode postFilter,
      List<SortNode> sorts,
      boolean paged,
      Options options,
      List<AggregationNode> aggregations,
      List<SuggesterNode> suggesters) {
    super(
        SectionType.SEARCH.bit()
            | query.types
            | postFilter.types
            | typesOf(sorts)
            | options.types
            | typesOf(aggregations)
            | typesOf(suggesters)
            | Trait.TRIVIAL_QUERY.bitIf(isTrivial(query))
            | Trait.VECTORS.bitIf(document.holdsVectors())
            | Trait.PAGE.bitIf(paged)
            | Trait.SOURCE_FILTER.bitIf(options.has(Fetches.SOURCE))
            | Trait.POST_FILTER.bitIf(!postFilter.isAbsent())
            | Trait.MIN_SCORE.bitIf(options.has("min_score"))
            | Trait.SCRIPT_FIELDS.bitIf(options.has(Fetches.SCRIPTS)));
    this.document = document;
    this.query = query;
    this.postFilter = postFilter;
    this.sorts = sorts;
    this.paged = paged;
    this.options = options;
    this.aggregations = aggregations;
    this.suggesters = suggesters;
  }

  private static boolean isTrivial(QueryNode query) {
    return !query.isAbsent() && query.isTrivial();
  }

  /** A search with nothing but a query. */
  public static SearchNode of(FieldModel<?> document, QueryNode query) {
    return new SearchNode(
        document, query, LiteralNode.ABSENT, List.of(), false, Options.NONE, List.of(), List.of());
  }

  @Override
  public SectionType type() {
    return SectionType.SEARCH;
  }

  /** The root of the searched class's fields. */
  public FieldModel<?> document() {
    return document;
  }

  /** It may be absent. */
  public QueryNode query() {
    return query;
  }

  /** It may be absent. */
  public QueryNode postFilter() {
    return postFilter;
  }

  /** The order of hits; that of a paged search ends with its tie-breakers. */
  public List<SortNode> sorts() {
    return sorts;
  }

  /** Whether it is one page of a cursor or a stream. */
  public boolean isPaged() {
    return paged;
  }

  /**
   * The other members, such as {@code size}. A highlight, collapse or rescore round is a node here.
   */
  public Options options() {
    return options;
  }

  public List<AggregationNode> aggregations() {
    return aggregations;
  }

  public List<SuggesterNode> suggesters() {
    return suggesters;
  }

  /** The same with other fields as those of its class. */
  public SearchNode on(FieldModel<?> changed) {
    return new SearchNode(
        changed, query, postFilter, sorts, paged, options, aggregations, suggesters);
  }

  public SearchNode withQuery(QueryNode changed) {
    return new SearchNode(
        document, changed, postFilter, sorts, paged, options, aggregations, suggesters);
  }

  public SearchNode withPostFilter(QueryNode changed) {
    return new SearchNode(
        document, query, changed, sorts, paged, options, aggregations, suggesters);
  }

  public SearchNode withSorts(List<SortNode> changed) {
    return new SearchNode(
        document, query, postFilter, changed, paged, options, aggregations, suggesters);
  }

  public SearchNode with(Options changed) {
    return new SearchNode(
        document, query, postFilter, sorts, paged, changed, aggregations, suggesters);
  }

  public SearchNode withAggregations(List<AggregationNode> changed) {
    return new SearchNode(document, query, postFilter, sorts, paged, options, changed, suggesters);
  }

  @Override
  public SearchNode map(UnaryOperator<Fragment> change) {
    return new SearchNode(
        document,
        (QueryNode) change.apply(query),
        (QueryNode) change.apply(postFilter),
        Lists.map(sorts, sort -> (SortNode) change.apply(sort)),
        paged,
        options.map(change),
        Lists.map(aggregations, aggregation -> (AggregationNode) change.apply(aggregation)),
        Lists.map(suggesters, suggester -> (SuggesterNode) change.apply(suggester)));
  }

  @Override
  public void write(JsonOut out) {
    out.begin();
    if (!query.isAbsent()) {
      out.put("query", query);
    }
    if (!postFilter.isAbsent()) {
      out.put("post_filter", postFilter);
    }
    if (paged) {
      out.put(options.with("sort", Fragment.array(sorts)));
    } else {
      out.putAll("sort", sorts).put(options);
    }
    AggregationNode.writeAll(out, aggregations);
    if (!suggesters.isEmpty()) {
      out.begin("suggest");
      for (SuggesterNode suggester : suggesters) {
        out.put(suggester.name(), suggester);
      }
      out.end();
    }
    out.end();
  }
}
