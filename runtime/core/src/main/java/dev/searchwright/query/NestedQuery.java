package dev.searchwright.query;

import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.tree.ClauseNode;
import dev.searchwright.internal.tree.NestedNode;
import dev.searchwright.internal.tree.NodeValues;

/**
 * Matches a document when one element of a nested path matches.
 *
 * @param <S> the scope it is valid in, which is the path's parent
 */
public final class NestedQuery<S> extends NestedClause<S, NestedQuery<S>> {
  private NestedQuery(ClauseNode clause) {
    super(clause);
  }

  static <S> NestedQuery<S> of(FieldModel<?> path, Query<?> inner) {
    return new NestedQuery<>(NestedNode.of(path, NodeValues.of(inner)));
  }

  @Override
  NestedQuery<S> copy(ClauseNode changed) {
    return new NestedQuery<>(changed);
  }
}
