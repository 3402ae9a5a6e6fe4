package dev.searchwright.query;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.rules.InnerHitsRule;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.tree.LiteralNode;
import dev.searchwright.internal.tree.NodeValue;
import dev.searchwright.internal.tree.NodeValues;
import dev.searchwright.internal.tree.QueryNode;
import dev.searchwright.internal.tree.SectionNode;
import dev.searchwright.internal.tree.SectionType;
import dev.searchwright.value.DateMath;
import dev.searchwright.value.Distance;
import dev.searchwright.value.GeoPoint;
import dev.searchwright.value.Script;
import java.time.Duration;

/**
 * A function for {@link Queries#functionScore}. Set its own options first, then {@link #weighted}
 * and {@link #when}.
 *
 * @param <S> the scope it is valid in
 */
public class ScoreFunction<S> extends NodeValue<SectionNode> {
  private final Options members;
  final QueryNode condition;

  ScoreFunction(String type, Options body) {
    this(Options.NONE.with(type, body), LiteralNode.ABSENT);
  }

  private ScoreFunction(Options members, QueryNode condition) {
    super(
        new SectionNode(
            SectionType.SCORE_FUNCTION,
            null,
            condition.isAbsent() ? members : members.with("filter", condition)));
    this.members = members;
    this.condition = InnerHitsRule.requireNone(condition, "A score function's condition");
  }

  /** A constant, for the documents that meet a condition. With an absent one, it is for none. */
  public static <S> ScoreFunction<S> weight(double weight, Query<S> condition) {
    QueryNode where = NodeValues.condition(condition);
    return new ScoreFunction<S>(Options.NONE, where.isAbsent() ? LiteralNode.NONE : where)
        .weighted(weight);
  }

  /**
   * A number field's value, or the given one where there is none. It must not come out negative.
   */
  public static <S, V, F extends NumberQueries<S, V> & Sortable<S, V>>
      FieldValueFunction<S> fieldValue(F field, double missing) {
    String path = FieldModel.of(field).path();
    return new FieldValueFunction<>(
        path,
        Options.NONE
            .with("field", FieldModel.of(field).mention())
            .with("missing", Checks.finite(missing, path + ": missing")),
        0);
  }

  /** 1 at the origin, falling to a half at {@code scale} from it. */
  public static <S, V, F extends NumberQueries<S, V> & Sortable<S, V>>
      DecayFunction<S, Number> decay(F field, double origin, double scale) {
    String path = FieldModel.of(field).path();
    Checks.that(scale > 0, path + ": scale", "must be more than zero");
    return DecayFunction.<S, Number>of(
        FieldModel.of(field), Fragment.of(Checks.finite(origin, path + ": the origin")), scale);
  }

  /** 1 at a date, falling to a half at {@code scale} from it. */
  public static <S, V, F extends DateQueries<S, V> & Sortable<S, V>>
      DecayFunction<S, Duration> decay(F field, V origin, Duration scale) {
    return DecayFunction.inTime(field, DateOperands.origin(FieldModel.of(field), origin), scale);
  }

  /** 1 at a moment, falling to a half at {@code scale} from it. */
  public static <S, V, F extends DateQueries<S, V> & Sortable<S, V>>
      DecayFunction<S, Duration> decay(F field, DateMath origin, Duration scale) {
    return DecayFunction.inTime(field, DateOperands.origin(FieldModel.of(field), origin), scale);
  }

  /** 1 at a point, falling to a half at {@code scale} from it. */
  public static <S> DecayFunction<S, Distance> decay(
      DistanceSortable<S> field, GeoPoint origin, Distance scale) {
    FieldModel<GeoPoint> model = FieldModel.of(field);
    return DecayFunction.of(
        model, model.operand(origin), Limits.positive(scale, model.path() + ": scale"));
  }

  /** A number from 0 up to 1 that differs from search to search. */
  public static <S> ScoreFunction<S> random() {
    return new ScoreFunction<>("random_score", Options.NONE);
  }

  /**
   * A number from 0 up to 1 that stays the same for a seed, until the document is written again.
   */
  public static <S> ScoreFunction<S> random(long seed) {
    return new ScoreFunction<>(
        "random_score", Options.NONE.with("seed", seed).with("field", "_seq_no"));
  }

  /** What a script works out, which must not be negative. */
  public static <S> ScoreFunction<S> script(Script script) {
    return new ScoreFunction<>("script_score", Options.NONE.with("script", script));
  }

  /** Multiplies the function's value. */
  public final ScoreFunction<S> weighted(double weight) {
    return new ScoreFunction<>(members().with("weight", Limits.score(weight, "weight")), condition);
  }

  /** Applies the function only to the documents that meet a condition. */
  public final ScoreFunction<S> when(Query<S> added) {
    return new ScoreFunction<>(members(), condition.and(NodeValues.condition(added)));
  }

  /** The members, checked now that the function's own options are all set. */
  Options members() {
    return members;
  }
}
