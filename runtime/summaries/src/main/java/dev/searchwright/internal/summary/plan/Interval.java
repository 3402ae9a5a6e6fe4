package dev.searchwright.internal.summary.plan;

import dev.searchwright.internal.json.Options;
import dev.searchwright.value.CalendarInterval;
import java.time.Duration;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A fixed length of time such as {@code 90s}, or a unit of the calendar such as {@code month}.
 *
 * @param text as annotations and the engines spell it
 * @param millis for a unit of the calendar, the longest that it can be in UTC
 * @param unit null for a fixed length
 */
public record Interval(String text, long millis, @Nullable CalendarInterval unit) {
  public static final long MINUTE = 60_000;
  public static final long HOUR = 60 * MINUTE;
  public static final long DAY = 24 * HOUR;

  private static final Pattern FIXED = Pattern.compile("(\\d+)(ms|s|m|h|d)");

  public static Interval of(String text) {
    Matcher fixed = FIXED.matcher(text);
    if (fixed.matches()) {
      return new Interval(text, Long.parseLong(fixed.group(1)) * millis(fixed.group(2)), null);
    }
    for (CalendarInterval unit : CalendarInterval.values()) {
      if (unit.name().equalsIgnoreCase(text)) {
        return new Interval(text, longest(unit), unit);
      }
    }
    throw new IllegalArgumentException("\"" + text + "\" is not a length of time");
  }

  /** The interval among a date histogram's options. */
  public static Interval in(Options histogram) {
    return of(
        String.valueOf(
            histogram.text(
                histogram.has("fixed_interval") ? "fixed_interval" : "calendar_interval")));
  }

  private static long millis(String unit) {
    return switch (unit) {
      case "ms" -> 1;
      case "s" -> 1000;
      case "m" -> MINUTE;
      case "h" -> HOUR;
      default -> DAY;
    };
  }

  private static long longest(CalendarInterval unit) {
    return switch (unit) {
      case MINUTE -> MINUTE;
      case HOUR -> HOUR;
      case DAY -> DAY;
      case WEEK -> 7 * DAY;
      case MONTH -> 31 * DAY;
      case QUARTER -> 92 * DAY;
      case YEAR -> 366 * DAY;
    };
  }

  public boolean isFixed() {
    return unit == null;
  }

  /** Whether it is this unit of the calendar, or a longer one. */
  public boolean isAtLeast(CalendarInterval least) {
    return unit != null && unit.compareTo(least) >= 0;
  }

  /** Whether each of its buckets is made of whole buckets of another, in the same zone. */
  public boolean isMadeOf(Interval fine) {
    if (fine.unit == CalendarInterval.WEEK) {
      return unit == CalendarInterval.WEEK;
    }
    if (fine.isAtLeast(CalendarInterval.MONTH)) {
      return isAtLeast(CalendarInterval.MONTH) && millis >= fine.millis;
    }
    // Weeks and months start at any midnight.
    return (isAtLeast(CalendarInterval.WEEK) ? DAY : millis) % fine.millis == 0;
  }

  /** Whether {@link #isMadeOf} still holds on a day when the clocks move by so much. */
  public boolean survives(Duration shift, Interval fine) {
    // A fixed length has a bucket of its own for an hour that is repeated at midnight.
    boolean cuts =
        fine.isAtLeast(CalendarInterval.DAY)
            ? isFixed()
            : shift.toMillis() % Math.min(fine.millis, HOUR) != 0;
    return !cuts || (unit == fine.unit && millis == fine.millis);
  }

  @Override
  public String toString() {
    return text;
  }
}
