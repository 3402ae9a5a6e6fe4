package dev.searchwright.processor.validate;

import dev.searchwright.processor.model.ColumnModel;
import dev.searchwright.processor.model.Field;
import dev.searchwright.processor.model.Summary;
import dev.searchwright.processor.model.Value;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** How finely dates are told apart, in milliseconds. A month or year counts as its longest. */
final class Resolutions {
  static final long SECOND = 1000;
  static final long DAY = 86_400_000;

  private static final Map<String, Long> CALENDAR =
      Map.of(
          "minute",
          60_000L,
          "hour",
          3_600_000L,
          "day",
          DAY,
          "week",
          7 * DAY,
          "month",
          31 * DAY,
          "quarter",
          92 * DAY,
          "year",
          366 * DAY);

  private Resolutions() {}

  /** Of a date property: the coarser of its type and the format that it is written in. */
  static long of(Field date) {
    Value value = date.shape().value();
    return of(
        String.valueOf(value.storedAs() == null ? value.type() : value.storedAs()),
        value.datePatterns().isEmpty() ? "" : value.datePatterns().get(0));
  }

  /** The same by the name of the type and its first format, which is empty for the default. */
  static long of(String type, String first) {

    String letters = Value.letters(first);
    return Math.max(
        ofLetters(
            Map.of("java.time.LocalDate", "d", "java.time.YearMonth", "M", "java.time.Year", "y")
                .getOrDefault(type, "S")),
        letters.isEmpty() ? 1 : ofLetters(letters));
  }

  /** Of a date histogram. */
  static long of(ColumnModel histogram) {
    return ofInterval(histogram.option("fixed_interval"), histogram.option("calendar_interval"));
  }

  /** One of the two is empty. */
  static long ofInterval(String fixed, String calendar) {
    return fixed.matches("\\d{1,9}[a-z]+")
        ? Long.parseLong(fixed.replaceAll("\\D", ""))
            * Summary.UNIT_MILLIS.getOrDefault(fixed.replaceAll("\\d", ""), 1L)
        : CALENDAR.getOrDefault(calendar, Long.MAX_VALUE);
  }

  private static long ofLetters(String letters) {
    List<String> parts = List.of("[SnN]", "s", "m", "[HhKk]", "[dD]", "[ML]");
    long[] sizes = {1, SECOND, 60_000, 3_600_000, DAY, 31 * DAY};
    return IntStream.range(0, sizes.length)
        .filter(i -> letters.matches(".*" + parts.get(i) + ".*"))
        .mapToLong(i -> sizes[i])
        .findFirst()
        .orElse(366 * DAY);
  }
}
