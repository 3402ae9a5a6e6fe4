package dev.searchwright.internal.tree;

import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.JsonOut;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.schema.FieldModel;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The usual clause: {@code {"type": {"path": {"name": operand, options}}}}, where each level is
 * optional.
 */
public final class OperandNode extends ClauseNode {
  private final Layout layout;
  private final Fragment operand;
  private final boolean ranks;
  private final Truth truth;

  private OperandNode(
      Layout layout, Fragment operand, boolean ranks, int depth, Truth truth, Options options) {
    super(layout.types | typesOf(operand), ranks, depth, options);
    this.layout = layout;
    this.operand = operand;
    this.ranks = ranks;
    this.truth = truth;
  }

  private static OperandNode leaf(Layout layout, Fragment operand, Options options) {
    return new OperandNode(layout, operand, layout.type.ranks, 1, Truth.DEPENDS, options);
  }

  /** As in {@code {"term": {"path": {"value": operand}}}}. */
  public static OperandNode underField(
      QueryType type, FieldModel<?> field, String name, Fragment operand) {
    return leaf(Layout.of(type, field, true, name), operand, Options.NONE);
  }

  /** As in {@code {"range": {"path": options}}}. */
  public static OperandNode underField(QueryType type, FieldModel<?> field, Options options) {
    return leaf(Layout.of(type, field, true, null), Options.NONE, options);
  }

  /** As in {@code {"terms": {"path": operand}}}. */
  public static OperandNode byField(QueryType type, FieldModel<?> field, Fragment operand) {
    return of(type, field, field.path(), operand);
  }

  /** As in {@code {"exists": {"field": operand}}}. */
  public static OperandNode of(
      QueryType type, @Nullable FieldModel<?> field, String name, Fragment operand) {
    return leaf(Layout.of(type, field, false, name), operand, Options.NONE);
  }

  /** As in {@code {"distance_feature": options}}. */
  public static OperandNode of(QueryType type, @Nullable FieldModel<?> field, Options options) {
    return leaf(Layout.of(type, field, false, null), Options.NONE, options);
  }

  /** A clause that matches where a query does, and ranks it. */
  public static OperandNode ranking(QueryType type, String name, QueryNode inner) {
    return around(type, name, inner.scored(), true);
  }

  /** Gives every match the score 1, which counts only if it ranks or is boosted. */
  public static OperandNode constantScore(QueryNode filter, boolean ranks) {
    return around(QueryType.CONSTANT_SCORE, "filter", filter, ranks);
  }

  private static OperandNode around(QueryType type, String name, QueryNode inner, boolean ranks) {
    return new OperandNode(
        Layout.of(type, null, false, name),
        inner,
        ranks,
        above(inner),
        inner.truth(),
        Options.NONE);
  }

  /** The same where the operand tells more than a leaf's: its levels, and whether it can match. */
  public OperandNode knowing(int depth, Truth known) {
    return depth == depth() && known == truth
        ? this
        : new OperandNode(layout, operand, ranks, depth, known, options());
  }

  /** The same with options that hold a query of this depth. */
  public OperandNode holding(int innerDepth, Options changed) {
    return new OperandNode(
        layout, operand, ranks, Math.max(depth(), innerDepth + 1), truth, changed);
  }

  /** The same on another field, as when a search goes to a copy of the data. */
  public OperandNode on(FieldModel<?> field) {
    boolean named =
        layout.field != null
            && !layout.underField
            && layout.field.path().equals(layout.operandName)
            && type() != QueryType.EXISTS;
    return new OperandNode(
        Layout.of(type(), field, layout.underField, named ? field.path() : layout.operandName),
        type() == QueryType.EXISTS ? Fragment.of(field.path()) : operand,
        ranks,
        depth(),
        truth,
        options());
  }

  @Override
  public OperandNode with(Options changed) {
    return new OperandNode(layout, operand, ranks, depth(), truth, changed);
  }

  @Override
  public QueryType type() {
    return layout.type;
  }

  /** The one field that it is on, if there is one. */
  public @Nullable FieldModel<?> field() {
    return layout.field;
  }

  public Fragment operand() {
    return operand;
  }

  @Override
  public @Nullable String operandName() {
    return layout.operandName;
  }

  @Override
  public Truth truth() {
    return options().has("min_score") ? Truth.DEPENDS : truth;
  }

  @Override
  public String describe(String option) {
    return layout.field == null ? super.describe(option) : layout.field.path() + ": " + option;
  }

  @Override
  public OperandNode map(UnaryOperator<Fragment> change) {
    return new OperandNode(
        layout, change.apply(operand), ranks, depth(), truth, options().map(change));
  }

  @Override
  public void write(JsonOut out) {
    layout.open(out);
    if (layout.operandName != null) {
      out.element(operand);
    }
    layout.close(out.put(options()));
  }
}
