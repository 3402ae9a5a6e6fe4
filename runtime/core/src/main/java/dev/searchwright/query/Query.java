package dev.searchwright.query;

import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.tree.BoolNode;
import dev.searchwright.internal.tree.ClauseNode;
import dev.searchwright.internal.tree.NodeValue;
import dev.searchwright.internal.tree.NodeValues;
import dev.searchwright.internal.tree.OperandNode;
import dev.searchwright.internal.tree.QueryNode;
import dev.searchwright.internal.tree.Truth;

/**
 * A condition on documents. {@link #and}, {@link #or} and {@link #negate} are Boolean algebra, and
 * drop an absent condition (see {@link Queries#ifPresent}).
 *
 * <pre>{@code
 * Query<Product> wanted = PRODUCT.name.match("laptop")
 *     .and(PRODUCT.price.lt(500).or(PRODUCT.tags.eq("sale")));
 * }</pre>
 *
 * @param <S> the scope it is valid in: a document class, or the class of a nested path
 */
public abstract class Query<S> extends NodeValue<QueryNode> {
  Query(QueryNode node) {
    super(node);
  }

  /** The query that stands for a node. */
  static <S> Query<S> of(QueryNode node) {
    return node instanceof ClauseNode clause ? new SimpleQuery<>(clause) : new Condition<>(node);
  }

  /** Matches where both match. Full-text and boosted conditions score; exact ones only filter. */
  public final Query<S> and(Query<S> other) {
    return of(NodeValues.of(this).and(NodeValues.condition(other)));
  }

  /** Matches where either matches. */
  public final Query<S> or(Query<S> other) {
    return of(NodeValues.of(this).or(NodeValues.condition(other)));
  }

  /** Matches exactly the documents that this does not, those without the field among them. */
  public final Query<S> negate() {
    return of(NodeValues.of(this).negate());
  }

  /** Matches the same documents in filter context, adding nothing to their score. */
  public final Query<S> unscored() {
    return of(NodeValues.of(this).unscored());
  }

  /** Multiplies the score. An exact condition then scores as well. */
  public Query<S> boost(double factor) {
    return asClause().boost(factor);
  }

  /**
   * Names this condition, so that a hit can say whether it matched. A name that several have is
   * reported if any of them matches.
   */
  public Query<S> named(String name) {
    return asClause().named(name);
  }

  /** Whether this is no condition at all, as {@link Queries#ifPresent} gives for null. */
  public final boolean isAbsent() {
    return NodeValues.of(this).isAbsent();
  }

  /**
   * Whether its form alone makes it match every document, as when it only scores an absent
   * condition. The client refuses to delete or update by such a query, except {@link
   * Queries#matchAll} itself.
   */
  public final boolean isUnconditional() {
    return NodeValues.of(this).truth() == Truth.ALWAYS;
  }

  private SimpleQuery<S> asClause() {
    QueryNode node = NodeValues.of(this);
    return new SimpleQuery<>(
        node.scores()
            ? BoolNode.EMPTY.plus(BoolNode.Occur.MUST, node)
            : OperandNode.constantScore(node, false));
  }

  /**
   * With its members in order, as OpenSearch shuffles those of a stored query when it filters a
   * source.
   */
  @Override
  protected final String comparedJson() {
    return new Fragment.Raw(toString()).parsed().toString();
  }

  @Override
  protected final String qualifier() {
    return isAbsent() ? "absent" : NodeValues.of(this).scores() ? "must" : "filter";
  }
}
