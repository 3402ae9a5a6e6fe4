package dev.searchwright.query;

import dev.searchwright.internal.json.JsonOut;
import java.util.List;

/**
 * A negation or a forced filter. In an {@code and} it joins that {@code bool} and adds no level.
 */
final class Unscored<S> extends Query<S> {
  final Query<S> inner;
  final boolean negated;
  private final int depth;

  private Unscored(Query<S> inner, boolean negated) {
    this.inner = inner;
    this.negated = negated;
    this.depth = checkedDepth(inner.depth() + 1);
  }

  static <S> Query<S> filter(Query<S> query) {
    return new Unscored<>(query, false);
  }

  static <S> Query<S> negation(Query<S> query) {
    if (query instanceof Unscored<S> wrapped) {
      return wrapped.negated ? wrapped.inner.unscored() : new Unscored<>(wrapped.inner, true);
    }
    return new Unscored<>(query, true);
  }

  @Override
  boolean scores() {
    return false;
  }

  @Override
  int truth() {
    return negated ? -inner.truth() : inner.truth();
  }

  @Override
  int depth() {
    return depth;
  }

  @Override
  protected void write(JsonOut out) {
    out.begin().begin("bool").putAll(negated ? "must_not" : "filter", List.of(inner)).end().end();
  }
}
