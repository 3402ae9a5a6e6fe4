package dev.searchwright.query;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.schema.HasModel;
import dev.searchwright.internal.schema.Signals;
import dev.searchwright.internal.tree.OperandNode;
import dev.searchwright.internal.tree.QueryType;

/**
 * Queries that rank by a signal. Each matches only the documents that have a value, so to keep the
 * others put it in a {@code should} that none has to meet:
 *
 * <pre>{@code
 * PAGE.bool().must(PAGE.title.match(text)).should(PAGE.popularity.saturation()).minimumShouldMatch(0)
 * }</pre>
 *
 * <p>The engines keep 9 significant bits of a value. Where {@code positiveScoreImpact} is false,
 * each formula has the reciprocals of the value and the pivot.
 *
 * @param <S> the field's scope
 * @param <V> the Java type of its value
 */
public interface RankFeatureQueries<S, V> extends HasModel<V> {
  /**
   * As {@link #saturation(double)}, with about the geometric mean of each shard's values as the
   * pivot.
   */
  default SimpleQuery<S> saturation() {
    return scoring("saturation", Options.NONE);
  }

  /** Scores {@code value / (value + pivot)}: from 0 to 1, and a half at the pivot. */
  default SimpleQuery<S> saturation(double pivot) {
    return scoring("saturation", pivot(pivot));
  }

  /**
   * As {@link #saturation(double)} with the value and the pivot raised to a power, which steepens
   * it.
   */
  default SimpleQuery<S> sigmoid(double pivot, double exponent) {
    String what = FieldModel.of(this).path() + ": the exponent";
    Checks.that((float) Limits.score(exponent, what) > 0, what, "must be more than zero");
    return scoring("sigmoid", pivot(pivot).with("exponent", exponent));
  }

  /**
   * Scores {@code ln(scalingFactor + value)}, with a factor of at least 1. It is refused where
   * {@code positiveScoreImpact} is false.
   */
  default SimpleQuery<S> log(double scalingFactor) {
    FieldModel<V> field = FieldModel.of(this);
    String what = field.path() + ": the scaling factor";
    Checks.that(
        !Signals.isInverse(field),
        field.path() + ": log()",
        "cannot rank smaller values higher. Use saturation()");
    Checks.that(
        Limits.score(scalingFactor, what) >= 1,
        what,
        "must be at least 1, but is " + scalingFactor);
    return scoring("log", Options.NONE.with("scaling_factor", scalingFactor));
  }

  /** Scores the value itself. */
  default SimpleQuery<S> linear() {
    return scoring("linear", Options.NONE);
  }

  /**
   * The engines index the reciprocal of a value that ranks inversely, but leave the pivot as it is.
   */
  private Options pivot(double pivot) {
    FieldModel<V> field = FieldModel.of(this);
    Signals.indexed(field, pivot, field.path() + ": the pivot");
    return Options.NONE.with("pivot", Signals.isInverse(field) ? 1 / pivot : pivot);
  }

  private SimpleQuery<S> scoring(String function, Options parameters) {
    FieldModel<V> field = FieldModel.of(this);
    return new SimpleQuery<>(
        OperandNode.of(QueryType.RANK_FEATURE, field, "field", Fragment.of(field.path()))
            .with(Options.NONE.with(function, parameters)));
  }
}
