package dev.searchwright.query;

import dev.searchwright.internal.base.IsoInstants;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.schema.FieldModel;

/**
 * A clause with no options of its own.
 *
 * @param <S> the scope it is valid in
 */
public final class SimpleQuery<S> extends Clause<S, SimpleQuery<S>> {
  SimpleQuery(Head head) {
    this(head, Options.NONE);
  }

  SimpleQuery(Head head, Options options) {
    super(head, options);
  }

  @Override
  SimpleQuery<S> with(Options changed) {
    return new SimpleQuery<>(head, changed);
  }

  /** Gives every match the score 1, which counts only if it ranks or is boosted. */
  static <S> SimpleQuery<S> constantScore(Query<S> filter, boolean ranks) {
    return new SimpleQuery<>(Head.around("constant_score", "filter", filter, ranks));
  }

  static <S> SimpleQuery<S> range(FieldModel<?> field, Options bounds) {
    return new SimpleQuery<>(
        Head.bare("range", field.path(), false),
        field.isDate() ? bounds.with("format", IsoInstants.FORMAT) : bounds);
  }
}
