package dev.searchwright.internal.base;

import java.time.Instant;

/** The one form in which queries and aggregations send dates, whatever a field's own format is. */
public final class IsoInstants {
  /** The {@code format} that goes beside every such date. */
  public static final String FORMAT = "strict_date_optional_time_nanos";

  private static final long FIRST_SECOND = -62_167_219_200L;
  private static final long LAST_SECOND = 253_402_300_799L;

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
    String whole = Instant.ofEpochSecond(second).toString();
    String nanos = Integer.toString(1_000_000_000 + instant.getNano()).substring(1);
    return whole.substring(0, whole.length() - 1) + "." + nanos + "Z";
  }
}
