package dev.searchwright.pivot;

import dev.searchwright.SearchException;
import java.time.zone.ZoneOffsetTransitionRule;
import java.time.zone.ZoneRules;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Lengths and spans of time, as annotations and the engines spell them. */
final class Times {
  static final long DAY = 86_400_000;

  private static final List<String> UNITS =
      List.of(
          "ms", "s", "m", "minute", "h", "hour", "d", "day", "week", "month", "quarter", "year");
  private static final long[] MILLIS = {
    1, 1000, 60_000, 60_000, 3_600_000, 3_600_000, DAY, DAY, 7 * DAY, 31 * DAY, 92 * DAY, 366 * DAY
  };

  private Times() {}

  /** A fixed length such as {@code 90s}, or the longest that a calendar unit can be in UTC. */
  static long millis(String length) {
    String unit = length.replaceFirst("^\\d+", "");
    long count =
        unit.equals(length)
            ? 1
            : Long.parseLong(length.substring(0, length.length() - unit.length()));
    int at = UNITS.indexOf(unit);
    if (at < 0) {
      throw new IllegalArgumentException("\"" + length + "\" is not a length of time");
    }
    return count * MILLIS[at];
  }

  /** A date group's interval, of either kind. */
  static String interval(SummaryColumn group) {
    return group.option(
        group.options.has("fixed_interval") ? "fixed_interval" : "calendar_interval");
  }

  /** Whether each bucket of one interval is made of whole buckets of another, in the same zone. */
  static boolean isMadeOf(String coarse, String fine) {
    if (fine.equals("week")) {
      return coarse.equals(fine);
    }
    if (fine.matches("month|quarter|year")) {
      return coarse.matches("month|quarter|year") && millis(coarse) >= millis(fine);
    }
    // Weeks and months start at any midnight.
    return (coarse.matches("week|month|quarter|year") ? DAY : millis(coarse)) % millis(fine) == 0;
  }

  /** Whether {@link #isMadeOf} still holds on the days when a zone's clocks change. */
  static boolean survivesClockChanges(String coarse, String fine, ZoneRules zone) {
    for (ZoneOffsetTransitionRule change : zone.getTransitionRules()) {
      long shift =
          1000L
              * (change.getOffsetAfter().getTotalSeconds()
                  - change.getOffsetBefore().getTotalSeconds());
      // A fixed length has a bucket of its own for an hour that is repeated at midnight.
      boolean cuts =
          fine.matches("day|week|month|quarter|year")
              ? Character.isDigit(coarse.charAt(0))
              : shift % Math.min(millis(fine), 3_600_000) != 0;
      if (cuts && !coarse.equals(fine)) {
        return false;
      }
    }
    return true;
  }

  static void sleep(long nanos) {
    try {
      TimeUnit.NANOSECONDS.sleep(nanos);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new SearchException("The run was interrupted", e);
    }
  }
}
