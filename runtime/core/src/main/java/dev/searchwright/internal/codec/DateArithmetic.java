package dev.searchwright.internal.codec;

import java.time.DayOfWeek;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Works out date math, such as {@code +1d/M}, which the end of a stored range may have. */
final class DateArithmetic {
  private static final Pattern STEP = Pattern.compile("([+/-])(\\d{0,9})([yMwdhHms])");

  private DateArithmetic() {}

  static OffsetDateTime apply(OffsetDateTime start, String steps) {
    OffsetDateTime time = start.withOffsetSameInstant(ZoneOffset.UTC);
    Matcher step = STEP.matcher(steps);
    for (int at = 0; at < steps.length(); at = step.end()) {
      if (!step.region(at, steps.length()).lookingAt()) {
        throw new IllegalArgumentException("\"" + steps + "\" is not date math");
      }
      ChronoUnit unit = unit(step.group(3).charAt(0));
      time =
          step.group(1).equals("/")
              ? floor(time, unit)
              : time.plus(
                  Long.parseLong(step.group(1) + (step.group(2).isEmpty() ? "1" : step.group(2))),
                  unit);
    }
    return time;
  }

  private static ChronoUnit unit(char letter) {
    return switch (letter) {
      case 'y' -> ChronoUnit.YEARS;
      case 'M' -> ChronoUnit.MONTHS;
      case 'w' -> ChronoUnit.WEEKS;
      case 'd' -> ChronoUnit.DAYS;
      case 'm' -> ChronoUnit.MINUTES;
      case 's' -> ChronoUnit.SECONDS;
      default -> ChronoUnit.HOURS;
    };
  }

  private static OffsetDateTime floor(OffsetDateTime time, ChronoUnit unit) {
    OffsetDateTime day = time.truncatedTo(ChronoUnit.DAYS);
    return switch (unit) {
      case YEARS -> day.withDayOfYear(1);
      case MONTHS -> day.withDayOfMonth(1);
      case WEEKS -> day.with(DayOfWeek.MONDAY);
      default -> time.truncatedTo(unit);
    };
  }
}
