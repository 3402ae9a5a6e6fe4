package dev.searchwright.query;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.base.Durations;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.tree.ComputedNode;
import dev.searchwright.value.Distance;
import java.time.Duration;

/**
 * A score that falls with the distance from an origin, by default as a bell curve. The engines give
 * a document without a value the full score of 1.
 *
 * @param <S> the scope it is valid in
 * @param <L> the type of a distance: a number, a {@link Duration} or a {@link Distance}
 */
public final class DecayFunction<S, L> extends ScoreFunction<S> {
  private final String curve;
  private final String path;
  private final Options options;

  private DecayFunction(String curve, String path, Options options) {
    super(curve, Options.NONE.with(path, options));
    this.curve = curve;
    this.path = path;
    this.options = options;
  }

  static <S, L> DecayFunction<S, L> of(FieldModel<?> field, Fragment origin, L scale) {
    return new DecayFunction<S, L>(
            "gauss", field.path(), Options.NONE.with("origin", ComputedNode.beside(field, origin)))
        .withLength("scale", scale);
  }

  static <S> DecayFunction<S, Duration> inTime(Field<S, ?> field, Fragment origin, Duration scale) {
    Checks.that(
        !DateOperands.isNanos(FieldModel.of(field)),
        field.path() + ": a decay function",
        "gives wrong scores on nanosecond dates. Use Queries.distanceFeature");
    return of(FieldModel.of(field), origin, scale);
  }

  /** Falls steeply at first, and then ever more slowly. */
  public DecayFunction<S, L> exponential() {
    return new DecayFunction<>("exp", path, options);
  }

  /** Falls in a straight line, down to 0. */
  public DecayFunction<S, L> linear() {
    return new DecayFunction<>("linear", path, options);
  }

  /** Starts to fall only this far from the origin. */
  public DecayFunction<S, L> offset(L distance) {
    return withLength("offset", distance);
  }

  /** The score at {@code scale} beyond the offset, between 0 and 1; 0.5 by default. */
  public DecayFunction<S, L> decay(double score) {
    Checks.that(
        score > 0 && score < 1, path + ": decay", "must be between 0 and 1, but is " + score);
    return new DecayFunction<>(curve, path, options.with("decay", score));
  }

  private DecayFunction<S, L> withLength(String name, L length) {
    String what = path + ": " + name;
    Fragment json;
    if (Checks.present(length, what) instanceof Duration time) {
      json =
          Fragment.of(time.isZero() && name.equals("offset") ? "0ms" : Durations.text(time, what));
    } else if (length instanceof Distance distance) {
      json = Fragment.of(distance);
    } else {
      json = Fragment.of(Checks.notNegative(((Number) length).doubleValue(), what));
    }
    return new DecayFunction<>(curve, path, options.with(name, json));
  }
}
