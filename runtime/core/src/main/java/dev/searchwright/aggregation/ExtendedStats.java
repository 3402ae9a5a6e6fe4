package dev.searchwright.aggregation;

import dev.searchwright.internal.json.JsonIn;
import java.util.OptionalDouble;

/**
 * Statistics with the numbers' spread. The figures are those of a whole population, and are empty
 * without a value. The sampling figures divide by one less than the count, and need two values.
 */
public final class ExtendedStats extends Stats {
  ExtendedStats(JsonIn in) {
    super(in);
  }

  /** The total of the squares; 0 if there are no values. */
  public double sumOfSquares() {
    return figure("sum_of_squares").orElse(0);
  }

  /** The variance. */
  public OptionalDouble variance() {
    return figure("variance");
  }

  /** The standard deviation. */
  public OptionalDouble stdDeviation() {
    return figure("std_deviation");
  }

  /** The mean less sigma standard deviations. */
  public OptionalDouble lowerBound() {
    return figure("std_deviation_bounds.lower");
  }

  /** The mean plus sigma standard deviations. */
  public OptionalDouble upperBound() {
    return figure("std_deviation_bounds.upper");
  }

  /** The variance of a sample. */
  public OptionalDouble samplingVariance() {
    return figure("variance_sampling");
  }

  /** The standard deviation of a sample. */
  public OptionalDouble samplingStdDeviation() {
    return figure("std_deviation_sampling");
  }

  /** The mean less sigma standard deviations of a sample. */
  public OptionalDouble samplingLowerBound() {
    return figure("std_deviation_bounds.lower_sampling");
  }

  /** The mean plus sigma standard deviations of a sample. */
  public OptionalDouble samplingUpperBound() {
    return figure("std_deviation_bounds.upper_sampling");
  }
}
