package dev.searchwright.query;

import dev.searchwright.internal.json.JsonOut;

/** A query whose JSON is fixed: one of the constants, or a user's own. */
final class Literal<S> extends Query<S> {
  private static final Query<?> ABSENT = new Literal<>("{\"match_all\":{}}", ALWAYS);
  private static final Query<?> ALL = new Literal<>("{\"match_all\":{}}", ALWAYS);
  private static final Query<?> NONE = new Literal<>("{\"match_none\":{}}", NEVER);

  private final String json;
  private final int truth;

  Literal(String json, int truth) {
    this.json = json;
    this.truth = truth;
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

  /** A user's JSON may rank, so it goes in {@code must}. */
  @Override
  boolean scores() {
    return truth == DEPENDS;
  }

  @Override
  int depth() {
    return 1;
  }

  @Override
  int truth() {
    return truth;
  }

  @Override
  protected void write(JsonOut out) {
    out.raw(json);
  }
}
