package dev.searchwright.internal.tree;

import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.JsonOut;
import java.util.function.UnaryOperator;

/**
 * A negation or a forced filter. In an {@code and} it joins that {@code bool} and adds no level.
 */
public final class UnscoredNode extends QueryNode {
  private final QueryNode inner;
  private final boolean negated;

  private UnscoredNode(QueryNode inner, boolean negated) {
    super(QueryType.BOOL.bit() | inner.types, false, checkedDepth(inner.depth() + 1));
    this.inner = inner;
    this.negated = negated;
  }

  static QueryNode filter(QueryNode query) {
    return new UnscoredNode(query, false);
  }

  static QueryNode negation(QueryNode query) {
    if (query instanceof UnscoredNode wrapped) {
      return wrapped.negated ? wrapped.inner.unscored() : new UnscoredNode(wrapped.inner, true);
    }
    return new UnscoredNode(query, true);
  }

  public QueryNode inner() {
    return inner;
  }

  public boolean isNegation() {
    return negated;
  }

  @Override
  public QueryType type() {
    return QueryType.BOOL;
  }

  @Override
  public Truth truth() {
    return negated ? inner.truth().not() : inner.truth();
  }

  @Override
  public UnscoredNode map(UnaryOperator<Fragment> change) {
    return new UnscoredNode((QueryNode) change.apply(inner), negated);
  }

  @Override
  public void write(JsonOut out) {
    out.begin()
        .begin("bool")
        .beginArray(negated ? "must_not" : "filter")
        .value(inner)
        .endArray()
        .end()
        .end();
  }
}
