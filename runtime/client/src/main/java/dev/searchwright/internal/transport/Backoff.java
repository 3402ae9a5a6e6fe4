package dev.searchwright.internal.transport;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;

/**
 * How often a request is repeated, and after what pause.
 *
 * @param maxRetryAfter the longest pause that a reply's {@code Retry-After} can ask for
 */
public record Backoff(int retries, Duration firstPause, Duration maxRetryAfter) {
  private static final long LONGEST_PAUSE_MILLIS = 10_000;
  private static final Pattern SECONDS = Pattern.compile("\\d+(\\.\\d+)?");

  /** Waits before a retry, counted from 0: half to all of a pause that doubles each time. */
  public void pause(int retry) throws InterruptedException {
    Thread.sleep(pauseMillis(retry, "", Instant.now()));
  }

  /** The pause before a retry, which is no shorter than a {@code Retry-After} header asks. */
  long pauseMillis(int retry, String retryAfter, Instant now) {
    long first = firstPause.toMillis();
    long full = Math.max(first, (long) Math.min(LONGEST_PAUSE_MILLIS, first * Math.pow(2, retry)));
    long asked = Math.min(askedMillis(retryAfter.strip(), now), maxRetryAfter.toMillis());
    return Math.max(asked, ThreadLocalRandom.current().nextLong(full / 2, full + 1));
  }

  /** The header has seconds or a date. Anything else asks for nothing. */
  private static long askedMillis(String retryAfter, Instant now) {
    if (SECONDS.matcher(retryAfter).matches()) {
      return (long) (Double.parseDouble(retryAfter) * 1000);
    }
    try {
      return Duration.between(
              now,
              ZonedDateTime.parse(retryAfter, DateTimeFormatter.RFC_1123_DATE_TIME).toInstant())
          .toMillis();
    } catch (DateTimeException notADate) {
      return 0;
    }
  }
}
