package dev.searchwright.query;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.json.Options;

/**
 * A score from a number field: its value times a factor, put through a modifier.
 *
 * @param <S> the scope it is valid in
 */
public final class FieldValueFunction<S> extends ScoreFunction<S> {
  private final String path;
  private final Options options;

  /** The least that the modifier takes. */
  private final double least;

  FieldValueFunction(String path, Options options, double least) {
    super("field_value_factor", options);
    this.path = path;
    this.options = options;
    this.least = least;
  }

  /** Multiplies the value before the modifier sees it. */
  public FieldValueFunction<S> factor(double factor) {
    return new FieldValueFunction<>(
        path, options.with("factor", Checks.finite(factor, path + ": factor")), least);
  }

  /** Puts the value through a function. */
  public FieldValueFunction<S> modifier(Modifier modifier) {
    return new FieldValueFunction<>(path, options.with("modifier", modifier), modifier.least);
  }

  @Override
  Options members() {
    Checks.that(
        number("missing") * number("factor") >= least,
        path + ": the value for missing ones",
        "gives a negative or infinite score, which fails the search. Change it, the factor or the modifier");
    return super.members();
  }

  private double number(String option) {
    String text = options.text(option);
    return text == null ? 1 : Double.parseDouble(text);
  }

  /** A function of a value x. The search fails on a result that is negative or infinite. */
  public enum Modifier {
    /** log10(x). */
    LOG(1),
    /** log10(x + 1). */
    LOG1P(0),
    /** log10(x + 2). */
    LOG2P(-1),
    /** ln(x). */
    LN(1),
    /** ln(x + 1). */
    LN1P(0),
    /** ln(x + 2). */
    LN2P(-1),
    /** x times x. */
    SQUARE(Double.NEGATIVE_INFINITY),
    /** The square root of x. */
    SQRT(0),
    /** 1 / x. */
    RECIPROCAL(Double.MIN_VALUE);

    private final double least;

    Modifier(double least) {
      this.least = least;
    }
  }
}
