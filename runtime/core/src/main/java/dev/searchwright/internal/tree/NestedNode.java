package dev.searchwright.internal.tree;

import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.JsonOut;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.schema.FieldModel;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A condition on one element of a nested path. Its inner hits, if any, are among its options. */
public final class NestedNode extends ClauseNode {
  private final FieldModel<?> path;
  private final QueryNode condition;

  /** The condition as it is sent. */
  private final QueryNode sent;

  private NestedNode(
      FieldModel<?> path, QueryNode condition, QueryNode sent, boolean ranks, Options options) {
    super(QueryType.NESTED.bit() | condition.types, ranks, above(sent), options);
    this.path = path;
    this.condition = condition;
    this.sent = sent;
  }

  public static NestedNode of(FieldModel<?> path, QueryNode condition) {
    return of(path, condition, Options.NONE.with("path", path.path()));
  }

  /** An exact condition has no score of its own to boost or add up, so it is given one. */
  private static NestedNode of(FieldModel<?> path, QueryNode condition, Options options) {
    boolean ranks = condition.scores() || options.has("boost") || options.has("score_mode");
    return new NestedNode(
        path,
        condition,
        ranks && !condition.isAbsent() ? condition.scored() : condition,
        ranks,
        options);
  }

  public FieldModel<?> path() {
    return path;
  }

  public QueryNode condition() {
    return condition;
  }

  public @Nullable SectionNode innerHits() {
    return options().get("inner_hits") instanceof SectionNode section ? section : null;
  }

  @Override
  public NestedNode with(Options changed) {
    return of(path, condition, changed);
  }

  @Override
  public QueryType type() {
    return QueryType.NESTED;
  }

  @Override
  public String operandName() {
    return "query";
  }

  /** With {@code matchAll()} itself it is a condition, namely that there is an element. */
  @Override
  public Truth truth() {
    return condition instanceof LiteralNode ? Truth.DEPENDS.and(sent.truth()) : sent.truth();
  }

  @Override
  public NestedNode map(UnaryOperator<Fragment> change) {
    return of(path, (QueryNode) change.apply(condition), options().map(change));
  }

  @Override
  public void write(JsonOut out) {
    out.begin().begin("nested").put("query", sent).put(options()).end().end();
  }
}
