package dev.searchwright.processor.read.mapping;

import dev.searchwright.processor.model.Value;
import dev.searchwright.processor.read.jackson.Builtin;
import java.time.DateTimeException;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;

/**
 * Checks a date field's formats, and spells the engines' named ones as patterns for the runtime.
 */
public final class DateFormats {
  private static final String ISO = "strict_date_optional_time";

  /** The named formats, each of which may also start with {@code strict_}. */
  private static final Map<String, String> NAMED =
      Map.ofEntries(
          Map.entry("date_optional_time", ISO),
          Map.entry("date_optional_time_nanos", ISO),
          Map.entry("epoch_millis", "epoch_millis"),
          Map.entry("epoch_second", "epoch_second"),
          Map.entry("date", "uuuu-MM-dd"),
          Map.entry("year_month_day", "uuuu-MM-dd"),
          Map.entry("year_month", "uuuu-MM"),
          Map.entry("year", "uuuu"),
          Map.entry("basic_date", "uuuuMMdd"),
          Map.entry("basic_date_time", "uuuuMMdd'T'HHmmss.SSSXX"),
          Map.entry("basic_date_time_no_millis", "uuuuMMdd'T'HHmmssXX"),
          Map.entry("date_time", "uuuu-MM-dd'T'HH:mm:ss.SSSXXX"),
          Map.entry("date_time_no_millis", "uuuu-MM-dd'T'HH:mm:ssXXX"),
          Map.entry("date_hour_minute", "uuuu-MM-dd'T'HH:mm"),
          Map.entry("date_hour_minute_second", "uuuu-MM-dd'T'HH:mm:ss"),
          Map.entry("date_hour_minute_second_millis", "uuuu-MM-dd'T'HH:mm:ss.SSS"),
          Map.entry("date_hour_minute_second_fraction", "uuuu-MM-dd'T'HH:mm:ss.SSS"),
          Map.entry("hour_minute", "HH:mm"),
          Map.entry("hour_minute_second", "HH:mm:ss"),
          Map.entry("hour_minute_second_millis", "HH:mm:ss.SSS"),
          Map.entry("hour_minute_second_fraction", "HH:mm:ss.SSS"),
          Map.entry("hour", "HH"),
          Map.entry("date_hour", "uuuu-MM-dd'T'HH"),
          Map.entry("ordinal_date", "uuuu-DDD"),
          Map.entry("ordinal_date_time", "uuuu-DDD'T'HH:mm:ss.SSSXXX"),
          Map.entry("ordinal_date_time_no_millis", "uuuu-DDD'T'HH:mm:ssXXX"),
          Map.entry("basic_ordinal_date", "uuuuDDD"),
          Map.entry("basic_ordinal_date_time", "uuuuDDD'T'HHmmss.SSSXX"),
          Map.entry("basic_ordinal_date_time_no_millis", "uuuuDDD'T'HHmmssXX"),
          Map.entry("basic_time", "HHmmss.SSSXX"),
          Map.entry("basic_time_no_millis", "HHmmssXX"),
          Map.entry("basic_t_time", "'T'HHmmss.SSSXX"),
          Map.entry("basic_t_time_no_millis", "'T'HHmmssXX"),
          Map.entry("t_time", "'T'HH:mm:ss.SSSXXX"),
          Map.entry("t_time_no_millis", "'T'HH:mm:ssXXX"),
          Map.entry("iso8601", ISO),
          Map.entry("time", "HH:mm:ss.SSSXXX"),
          Map.entry("time_no_millis", "HH:mm:ssXXX"));

  /** Every part differs from the others, and the week-based year from the year. */
  private static final ZonedDateTime SAMPLE =
      ZonedDateTime.of(2019, 12, 30, 21, 47, 58, 0, ZoneOffset.UTC);

  private static final List<ChronoField> PARTS =
      List.of(
          ChronoField.YEAR,
          ChronoField.MONTH_OF_YEAR,
          ChronoField.DAY_OF_MONTH,
          ChronoField.HOUR_OF_DAY,
          ChronoField.MINUTE_OF_HOUR,
          ChronoField.SECOND_OF_MINUTE);

  private DateFormats() {}

  /** The format to use when none is declared; empty for the engines' default. */
  static String standard(Builtin type) {
    return switch (type) {
      case LOCAL_TIME -> "HH:mm:ss.SSSSSSSSS||HH:mm:ss.SSS||HH:mm:ss||HH:mm";
      case OFFSET_TIME -> "HH:mm:ss.SSSSSSSSSXXX||HH:mm:ss.SSSXXX||HH:mm:ssXXX||HH:mmXXX";
      default -> "";
    };
  }

  /** The parts of a mapping's format, with the named ones spelt as patterns. */
  public static List<String> patterns(String format) {
    return Arrays.stream(format.split("\\|\\|", -1))
        .map(part -> NAMED.getOrDefault(part.replaceFirst("^strict_", ""), part))
        .toList();
  }

  /** Whether one of {@link #patterns} can store a date, or else a time of day. */
  public static boolean isUsable(String pattern, boolean timeOfDay) {
    return complaint(pattern, timeOfDay ? Builtin.LOCAL_TIME : Builtin.INSTANT).isEmpty();
  }

  /** Whether one of {@link #patterns} can be the format of a string, which loses nothing to it. */
  public static boolean isUsableForText(String pattern) {
    return complaint(pattern, Builtin.STRING).isEmpty();
  }

  /** What is wrong with one of {@link #patterns}, with the fix. */
  static Optional<String> complaint(String pattern, Builtin type) {
    if (NAMED.containsValue(pattern) && Value.letters(pattern).isEmpty()) {
      return Optional.empty();
    }
    TemporalAccessor parsed;
    try {
      DateTimeFormatter formatter = DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH);
      parsed = formatter.parse(formatter.format(SAMPLE));
    } catch (IllegalArgumentException | DateTimeException e) {
      return Optional.of(
          "is not a java.time pattern ("
              + e.getMessage()
              + ") or a named format. Use a pattern, or one of "
              + new TreeSet<>(NAMED.keySet()));
    }
    String letters = Value.letters(pattern);
    if (letters.matches(".*[YwW].*") || (letters.contains("D") && letters.contains("M"))) {
      return Optional.of(
          "has Y, w, W or D, which count weeks or days of the year. Write the date with yyyy, MM and dd");
    }
    if (type == Builtin.STRING) {
      return Optional.empty();
    }
    if (letters.matches("(.*[^yu])?(yy|uu)([^yu].*)?")) {
      return Optional.of(
          "has a two-digit year, which turns 1985 into 2085. Write the year with yyyy");
    }
    if (letters.matches(".*[hK].*") && !letters.contains("a")) {
      return Optional.of("has a 12-hour clock without AM or PM. Write the hour with HH");
    }
    // From the largest part that the type has, there must be no gap. Absent minutes parse as 0.
    List<ChronoField> wanted = PARTS.subList(type.isTimeOfDay() ? 3 : 0, PARTS.size());
    long kept =
        wanted.stream()
            .takeWhile(part -> parsed.isSupported(part) && parsed.get(part) == SAMPLE.get(part))
            .count();
    if (kept == 0
        || wanted.stream()
            .skip(kept)
            .anyMatch(part -> parsed.isSupported(part) && parsed.get(part) != 0)) {
      return Optional.of(
          "loses the "
              + wanted.get((int) kept).getBaseUnit().toString().toLowerCase(Locale.ROOT)
              + ". Use yyyy, MM (months), dd, HH, mm (minutes) and ss, with no gap");
    }
    return Optional.empty();
  }
}
