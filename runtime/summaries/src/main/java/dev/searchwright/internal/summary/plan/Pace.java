package dev.searchwright.internal.summary.plan;

import dev.searchwright.internal.base.Checks;
import org.jspecify.annotations.Nullable;

/**
 * How hard a job works its source.
 *
 * @param documentsPerSecond 0 for no limit
 * @param timeout how long the cluster may spend on a page
 */
public record Pace(int pageSize, double documentsPerSecond, @Nullable Interval timeout) {
  public static final int MIN_PAGE = 10;
  public static final int MAX_PAGE = 65_536;

  public Pace withPageSize(int groups) {
    return new Pace(
        Checks.between(MIN_PAGE, MAX_PAGE, groups, "pageSize"), documentsPerSecond, timeout);
  }

  public Pace withRate(double rate) {
    Checks.that(
        Checks.finite(rate, "documentsPerSecond") > 0,
        "documentsPerSecond",
        "must be above 0, but is " + rate);
    return new Pace(pageSize, rate, timeout);
  }

  public Pace withTimeout(Interval length) {
    return new Pace(pageSize, documentsPerSecond, length);
  }
}
