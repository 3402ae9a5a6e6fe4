package dev.searchwright.internal.base;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;

/** The one form in which queries and aggregations send dates, whatever a field's own format is. */
public final class IsoInstants {
  /** The {@code format} that goes beside every such date. */
  public static final String FORMAT = "strict_date_optional_time_nanos";

  private static final long FIRST_SECOND = -62_167_219_200L;
  private static final long LAST_SECOND = 253_402_300_799L;

  private static final Instant LAST_NANO = Instant.EPOCH.plusNanos(Long.MAX_VALUE);

  private static final int DAY = 86_400;
  private static final byte[] PATTERN =
      "0000-00-00T00:00:00.000000000Z".getBytes(StandardCharsets.ISO_8859_1);

  private IsoInstants() {}

  /**
   * An instant with all nine digits: in an upper bound the engine fills missing ones with nines.
   */
  public static String full(Instant instant) {
    long second = instant.getEpochSecond();
    if (second < FIRST_SECOND || second > LAST_SECOND) {
      throw new IllegalArgumentException(
          instant + " is outside the years 0 to 9999; leave that end open instead");
    }
    return text(instant, 9);
  }

  /** The number that a {@code date_nanos} field at a path has for an instant. */
  public static long epochNanos(Instant instant, String path) {
    if (instant.isBefore(Instant.EPOCH) || instant.isAfter(LAST_NANO)) {
      throw new IllegalArgumentException(
          path + " holds nanoseconds from 1970 to 2262, and " + instant + " is outside them");
    }
    return Duration.between(Instant.EPOCH, instant).toNanos();
  }

  /** The same text as {@code toString()} gives, in a fraction of the time. */
  public static String shortest(Instant instant) {
    long second = instant.getEpochSecond();
    if (second < FIRST_SECOND || second > LAST_SECOND) {
      return instant.toString();
    }
    int nano = instant.getNano();
    return text(instant, nano == 0 ? 0 : nano % 1_000_000 == 0 ? 3 : nano % 1000 == 0 ? 6 : 9);
  }

  private static String text(Instant instant, int decimals) {
    LocalDate date = LocalDate.ofEpochDay(Math.floorDiv(instant.getEpochSecond(), DAY));
    int second = Math.floorMod(instant.getEpochSecond(), DAY);
    byte[] text = PATTERN.clone();
    put(date.getYear(), text, 3);
    put(date.getMonthValue(), text, 6);
    put(date.getDayOfMonth(), text, 9);
    put(second / 3600, text, 12);
    put(second / 60 % 60, text, 15);
    put(second % 60, text, 18);
    put(instant.getNano(), text, 28);
    int zone = decimals == 0 ? 19 : 20 + decimals;
    text[zone] = 'Z';
    return new String(text, 0, zone + 1, StandardCharsets.ISO_8859_1);
  }

  /** Writes a number backwards from the place of its last digit. */
  private static void put(int number, byte[] text, int last) {
    for (int rest = number, at = last; rest > 0; rest /= 10, at--) {
      text[at] = (byte) ('0' + rest % 10);
    }
  }
}
