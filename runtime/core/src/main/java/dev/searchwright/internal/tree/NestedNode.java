package dev.searchwright.internal.tree;

import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.JsonOut;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.schema.Relation;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A condition in another scope: on one element of a nested path, on one child or on the parent. The
 * engines treat the three alike, so each has the type {@code NESTED}. Its inner hits, if any, are
 * among its options.
 */
public final class NestedNode extends ClauseNode {
  private static final String PARENT_TYPE = "parent_type";
  private static final String SCORE_MODE = "score_mode";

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

  /** {@code has_child}. */
  public static NestedNode onChild(Relation child, QueryNode condition) {
    return of(child.document(), condition, Options.NONE.with("type", child.name()));
  }

  /** {@code has_parent}. */
  public static NestedNode onParent(Relation parent, QueryNode condition) {
    return of(parent.document(), condition, Options.NONE.with(PARENT_TYPE, parent.name()));
  }

  public static NestedNode of(FieldModel<?> path, QueryNode condition) {
    return of(path, condition, Options.NONE.with("path", path.path()));
  }

  /** An exact condition has no score of its own to boost or add up, so it is given one. */
  private static NestedNode of(FieldModel<?> path, QueryNode condition, Options options) {
    boolean ranks = condition.scores() || options.has("boost") || options.has(SCORE_MODE);
    return new NestedNode(
        path,
        condition,
        ranks && !condition.isAbsent() ? condition.scored() : condition,
        ranks,
        options);
  }

  /** The nested path, or the root of the child's or parent's class. */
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
  public String describe(String option) {
    return clauseName() + ": " + option;
  }

  private String clauseName() {
    return path.relation() == null
        ? "nested"
        : options().has(PARENT_TYPE) ? "has_parent" : "has_child";
  }

  /**
   * Left to themselves, the joins drop their condition's score and give each match 1. They are told
   * to score as {@code nested} does.
   */
  private Options sentOptions() {
    Options options = options();
    if (path.relation() == null || !scores()) {
      return options;
    }
    String mode = Objects.requireNonNullElse(options.text(SCORE_MODE), "avg");
    if (mode.equals("none")) {
      options = options.with("boost", 0);
    }
    return options.has(PARENT_TYPE)
        ? options.without(SCORE_MODE).with("score", !"false".equals(options.text("score")))
        : options.with(SCORE_MODE, mode);
  }

  @Override
  public void write(JsonOut out) {
    out.begin().begin(clauseName()).put("query", sent).put(sentOptions()).end().end();
  }
}
