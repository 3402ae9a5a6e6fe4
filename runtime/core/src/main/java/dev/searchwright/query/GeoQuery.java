package dev.searchwright.query;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.schema.FieldRules;
import dev.searchwright.internal.tree.ClauseNode;
import dev.searchwright.internal.tree.OperandNode;
import dev.searchwright.internal.tree.QueryType;
import dev.searchwright.value.GeoShape;

/**
 * A condition on points or shapes.
 *
 * @param <S> the scope it is valid in
 */
public final class GeoQuery<S> extends Clause<S, GeoQuery<S>> {
  GeoQuery(ClauseNode clause) {
    super(clause);
  }

  @Override
  GeoQuery<S> copy(ClauseNode changed) {
    return new GeoQuery<>(changed);
  }

  /** The key of an open map has no field until a document has it, and then matches nothing. */
  static <S> GeoQuery<S> on(Field<S, ?> field, ClauseNode clause) {
    GeoQuery<S> query = new GeoQuery<>(clause);
    return FieldRules.mayBeUnmapped(FieldModel.of(field)) ? query.ignoreUnmapped() : query;
  }

  static <S> GeoQuery<S> shape(Field<S, ?> field, String relation, GeoShape shape) {
    Checks.present(shape, field.path() + ": the shape");
    return on(
        field,
        OperandNode.byField(
            QueryType.GEO_SHAPE,
            FieldModel.of(field),
            Options.NONE.with("shape", shape).with("relation", relation)));
  }

  /** Matches nothing in an index that lacks the field, instead of failing. */
  public GeoQuery<S> ignoreUnmapped() {
    return with(options.with("ignore_unmapped", true));
  }
}
