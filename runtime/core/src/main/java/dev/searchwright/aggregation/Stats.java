package dev.searchwright.aggregation;

import dev.searchwright.internal.json.JsonIn;
import java.util.OptionalDouble;

/** The count, extremes, mean and total of some numbers. */
public sealed class Stats extends Figures<String> permits ExtendedStats {

  Stats(JsonIn in) {
    figures.putAll(Replies.numbers(in));
    in.required(figures.get("count"), "count");
  }

  /** The number of values. */
  public final long count() {
    return (long) figure("count").orElseThrow();
  }

  /** The smallest value; empty if there are none. */
  public final OptionalDouble min() {
    return figure("min");
  }

  /** The largest value; empty if there are none. */
  public final OptionalDouble max() {
    return figure("max");
  }

  /** The mean; empty if there are no values. */
  public final OptionalDouble avg() {
    return figure("avg");
  }

  /** The total; 0 if there are no values. */
  public final double sum() {
    return figure("sum").orElse(0);
  }
}
