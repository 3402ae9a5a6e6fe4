package dev.searchwright.query;

import dev.searchwright.internal.base.IsoInstants;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.tree.ClauseNode;
import dev.searchwright.internal.tree.NodeValues;
import dev.searchwright.internal.tree.OperandNode;
import dev.searchwright.internal.tree.QueryType;

/**
 * A clause with no options of its own.
 *
 * @param <S> the scope it is valid in
 */
public final class SimpleQuery<S> extends Clause<S, SimpleQuery<S>> {

  SimpleQuery(ClauseNode clause) {
    super(clause);
  }

  @Override
  SimpleQuery<S> copy(ClauseNode changed) {
    return new SimpleQuery<>(changed);
  }

  /** Gives every match the score 1, which counts only if it ranks or is boosted. */
  static <S> SimpleQuery<S> constantScore(Query<S> filter, boolean ranks) {
    return new SimpleQuery<>(OperandNode.constantScore(NodeValues.of(filter), ranks));
  }

  static <S> SimpleQuery<S> range(FieldModel<?> field, Options bounds) {
    return new SimpleQuery<>(
        OperandNode.underField(
            QueryType.RANGE,
            field,
            field.isDate() ? bounds.with("format", IsoInstants.FORMAT) : bounds));
  }
}
