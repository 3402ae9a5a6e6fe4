package dev.searchwright.internal.search;

import dev.searchwright.internal.ResultKeys;
import dev.searchwright.internal.dialect.Workarounds;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.JsonOut;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.rules.RequestRule;
import dev.searchwright.internal.rules.SearchRule;
import dev.searchwright.internal.schema.Target;
import dev.searchwright.internal.tree.AggregationNode;
import dev.searchwright.internal.tree.JunctionNode;
import dev.searchwright.internal.tree.LiteralNode;
import dev.searchwright.internal.tree.NodeValues;
import dev.searchwright.internal.tree.QueryNode;
import dev.searchwright.internal.tree.SearchNode;
import dev.searchwright.internal.tree.SortNode;
import dev.searchwright.internal.tree.SuggesterNode;
import dev.searchwright.query.Queries;
import dev.searchwright.query.Query;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Everything that a search asks for.
 *
 * @param query possibly absent
 * @param postFilter possibly absent
 * @param options the body's other members, such as {@code size}
 * @param parameters those of the URL
 */
public record SearchSpec<D>(
    Target<D> target,
    QueryNode query,
    Query<D> postFilter,
    List<SortNode> sorts,
    Options options,
    ResultKeys aggregations,
    ResultKeys suggesters,
    Options parameters,
    boolean allowPartialResults)
    implements Fragment {

  public static <D> SearchSpec<D> all(Target<D> target) {
    return new SearchSpec<>(
        target,
        LiteralNode.ABSENT,
        Queries.absent(),
        List.of(),
        Options.NONE,
        ResultKeys.NONE,
        ResultKeys.NONE,
        Options.NONE,
        false);
  }

  public SearchSpec<D> withQuery(QueryNode changed) {
    return new SearchSpec<>(
        target,
        changed,
        postFilter,
        sorts,
        options,
        aggregations,
        suggesters,
        parameters,
        allowPartialResults);
  }

  public SearchSpec<D> withPostFilter(Query<D> changed) {
    return new SearchSpec<>(
        target,
        query,
        changed,
        sorts,
        options,
        aggregations,
        suggesters,
        parameters,
        allowPartialResults);
  }

  public SearchSpec<D> withSorts(List<SortNode> changed) {
    return new SearchSpec<>(
        target,
        query,
        postFilter,
        changed,
        options,
        aggregations,
        suggesters,
        parameters,
        allowPartialResults);
  }

  public SearchSpec<D> withOptions(Options changed) {
    return new SearchSpec<>(
        target,
        query,
        postFilter,
        sorts,
        changed,
        aggregations,
        suggesters,
        parameters,
        allowPartialResults);
  }

  public SearchSpec<D> withParts(ResultKeys newAggregations, ResultKeys newSuggesters) {
    return new SearchSpec<>(
        target,
        query,
        postFilter,
        sorts,
        options,
        newAggregations,
        newSuggesters,
        parameters,
        allowPartialResults);
  }

  public SearchSpec<D> withDelivery(Options newParameters, boolean newAllowPartialResults) {
    return new SearchSpec<>(
        target,
        query,
        postFilter,
        sorts,
        options,
        aggregations,
        suggesters,
        newParameters,
        newAllowPartialResults);
  }

  /** The routing value, if it has one. */
  public @Nullable String routing() {
    return parameters.text("routing");
  }

  /** The keys of the order, with the tie-breakers of a search that pages. */
  public List<SortNode> order() {
    return order(PageOrder.in(options));
  }

  private List<SortNode> order(@Nullable PageOrder paged) {
    return paged != null ? paged.keys() : sorts;
  }

  /** The body as the user asked for it. */
  public SearchNode tree() {
    return tree(aggregations.nodes(AggregationNode.class), suggesters.nodes(SuggesterNode.class));
  }

  private SearchNode tree(
      List<AggregationNode> aggregationNodes, List<SuggesterNode> suggesterNodes) {
    PageOrder pages = PageOrder.in(options);
    boolean paged = pages != null;
    SearchNode tree =
        new SearchNode(
            target.root(),
            isOneBool(query) ? query : LiteralNode.ALL.and(query),
            NodeValues.of(postFilter),
            order(pages),
            paged,
            paged ? options.without("sort") : options,
            aggregationNodes,
            suggesterNodes);
    PageStart start = paged ? PageStart.in(options) : null;
    return start == null ? tree : start.widen(tree);
  }

  /**
   * Whether it is sent as it stands: a chain of {@code and} has each condition in its context
   * already.
   */
  private static boolean isOneBool(QueryNode conditions) {
    return conditions.isAbsent() || (conditions instanceof JunctionNode chain && chain.needsAll());
  }

  /** Refuses members that no later call could reconcile. */
  public SearchSpec<D> checked() {
    if (SearchRule.concern(options, !suggesters.isEmpty())) {
      SearchRule.checkAll(tree(List.of(), suggesters.nodes(SuggesterNode.class)));
    }
    return this;
  }

  /** Writes the body that is sent: the tree, past the rules and through the workarounds. */
  @Override
  public void write(JsonOut out) {
    SearchNode tree = tree();
    RequestRule.checkAll(tree, out.engine());
    Workarounds.apply(tree, out.engine()).write(out);
  }
}
