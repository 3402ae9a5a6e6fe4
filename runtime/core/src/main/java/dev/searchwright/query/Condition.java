package dev.searchwright.query;

import dev.searchwright.internal.tree.LiteralNode;
import dev.searchwright.internal.tree.QueryNode;

/**
 * A query that takes no options: a constant, a raw one, or what {@code and}, {@code or} and {@code
 * negate} give.
 */
final class Condition<S> extends Query<S> {
  private static final Query<?> ABSENT = new Condition<>(LiteralNode.ABSENT);
  private static final Query<?> ALL = new Condition<>(LiteralNode.ALL);
  private static final Query<?> NONE = new Condition<>(LiteralNode.NONE);

  Condition(QueryNode node) {
    super(node);
  }

  static <S> Query<S> absent() {
    return inAnyScope(ABSENT);
  }

  static <S> Query<S> all() {
    return inAnyScope(ALL);
  }

  static <S> Query<S> none() {
    return inAnyScope(NONE);
  }

  @SuppressWarnings("unchecked") // It names no field.
  private static <S> Query<S> inAnyScope(Query<?> constant) {
    return (Query<S>) constant;
  }
}
