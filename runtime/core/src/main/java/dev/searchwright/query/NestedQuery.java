package dev.searchwright.query;

import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.schema.FieldModel;

/**
 * Matches a document when one element of a nested path matches.
 *
 * @param <S> the scope it is valid in, which is the path's parent
 */
public final class NestedQuery<S> extends NestedClause<S, NestedQuery<S>> {
  private NestedQuery(Query<?> inner, Options options) {
    super(inner, options);
  }

  static <S> NestedQuery<S> of(FieldModel<?> path, Query<?> inner) {
    return new NestedQuery<>(inner, Options.NONE.with("path", path.path()));
  }

  @Override
  NestedQuery<S> with(Options changed) {
    return new NestedQuery<>(inner, changed);
  }
}
