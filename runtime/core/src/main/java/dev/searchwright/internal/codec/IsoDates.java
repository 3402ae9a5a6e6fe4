package dev.searchwright.internal.codec;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/**
 * Parses the engines' default date format, in which everything after the year is optional. Nearly
 * every hit has such a date, and {@code DateTimeFormatter} takes several times as long.
 */
final class IsoDates {
  private final String text;
  private int at;

  private IsoDates(String text) {
    this.text = text;
  }

  /** Null if the text is not such a date. */
  static @Nullable OffsetDateTime parse(String text) {
    // Epoch numbers come here first, and should not cost an exception.
    if (text.length() < 4 || (text.length() > 4 && text.indexOf('-', 4) < 0)) {
      return null;
    }
    try {
      return new IsoDates(text).dateTime();
    } catch (DateTimeException e) {
      return null;
    }
  }

  /**
   * The usual case without the objects in between: a whole date and time in UTC. Null for any other
   * text.
   */
  static @Nullable Instant utc(String text) {
    if (text.length() < 20
        || text.charAt(4) != '-'
        || text.charAt(7) != '-'
        || text.charAt(10) != 'T'
        || text.charAt(13) != ':'
        || text.charAt(16) != ':') {
      return null;
    }
    int century = pair(text, 0);
    int year = pair(text, 2);
    int month = pair(text, 5);
    int day = pair(text, 8);
    int hour = pair(text, 11);
    int minute = pair(text, 14);
    int second = pair(text, 17);
    IsoDates rest = new IsoDates(text);
    rest.at = 19;
    int nano = rest.take('.') ? rest.fraction() : 0;
    if ((century | year | hour | minute | second) < 0
        || hour > 23
        || minute > 59
        || second > 59
        || !rest.take('Z')
        || rest.at != text.length()) {
      return null;
    }
    try {
      long days = LocalDate.of(century * 100 + year, month, day).toEpochDay();
      return Instant.ofEpochSecond(((days * 24 + hour) * 60 + minute) * 60 + second, nano);
    } catch (DateTimeException e) {
      return null;
    }
  }

  /** Negative unless both are digits. */
  private static int pair(String text, int at) {
    int tens = text.charAt(at) - '0';
    int ones = text.charAt(at + 1) - '0';
    return (tens | ones | (9 - tens) | (9 - ones)) < 0 ? -1 : tens * 10 + ones;
  }

  private OffsetDateTime dateTime() {
    int year = take('-') ? -digits(4) : digits(4);
    int month = take('-') ? digits(2) : 1;
    int day = take('-') ? digits(2) : 1;
    int hour = take('T') && at < text.length() ? digits(2) : 0;
    int minute = take(':') ? digits(2) : 0;
    int second = take(':') ? digits(2) : 0;
    int nano = take('.') || take(',') ? fraction() : 0;
    LocalDateTime local = LocalDateTime.of(year, month, day, hour, minute, second, nano);
    if (at == text.length() || (at == text.length() - 1 && take('Z'))) {
      return local.atOffset(ZoneOffset.UTC);
    }
    return local.atZone(ZoneId.of(text.substring(at))).toOffsetDateTime();
  }

  private boolean take(char expected) {
    boolean found = at < text.length() && text.charAt(at) == expected;
    at += found ? 1 : 0;
    return found;
  }

  private boolean atDigit() {
    return at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9';
  }

  private int digits(int count) {
    int value = 0;
    for (int i = 0; i < count; i++) {
      if (!atDigit()) {
        throw new DateTimeException(text);
      }
      value = value * 10 + text.charAt(at++) - '0';
    }
    return value;
  }

  private int fraction() {
    int nano = 0;
    for (int place = 100_000_000; place > 0 && atDigit(); place /= 10) {
      nano += digits(1) * place;
    }
    return nano;
  }
}
