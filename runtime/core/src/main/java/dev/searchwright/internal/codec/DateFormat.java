package dev.searchwright.internal.codec;

import dev.searchwright.internal.json.Fragment;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One format of a date field. The processor turns the engines' other named formats into patterns.
 */
interface DateFormat {
  String ISO = "strict_date_optional_time";
  String EPOCH_MILLIS = "epoch_millis";

  Fragment write(OffsetDateTime time);

  /** Null if the text is not in this format. */
  @Nullable OffsetDateTime parse(String text);

  static DateFormat of(String pattern, Locale locale) {
    return switch (pattern) {
      case ISO -> new Iso();
      case EPOCH_MILLIS -> new Epoch(3);
      case "epoch_whole_millis" -> new WholeMillis();
      case "epoch_second" -> new Epoch(0);
      default ->
          new Custom(
              DateTimeFormatter.ofPattern(pattern, locale).withResolverStyle(ResolverStyle.STRICT),
              pattern.replaceAll("'[^']*'", "").matches(".*[XxZVzO].*"));
    };
  }

  /** A format as a mapping names it; empty for the rarer named ones. */
  static Optional<DateFormat> ofMapping(String name) {
    try {
      return Optional.of(
          of(
              name.contains("date_optional_time")
                  ? ISO
                  : name.matches("(strict_)?date") ? "uuuu-MM-dd" : name,
              Locale.ENGLISH));
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  /** ISO 8601, from a bare year down to nanoseconds. */
  record Iso() implements DateFormat {
    @Override
    public Fragment write(OffsetDateTime time) {
      return Fragment.of(DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(time));
    }

    @Override
    public @Nullable OffsetDateTime parse(String text) {
      return IsoDates.parse(text);
    }
  }

  /** A count of seconds, shifted by some digits. A finer part is kept as a fraction. */
  record Epoch(int digits) implements DateFormat {
    private static final Pattern NUMBER =
        Pattern.compile("-?\\d{1,19}(\\.\\d{0,20})?([eE]\\d{1,2})?");

    @Override
    public Fragment write(OffsetDateTime time) {
      BigDecimal count =
          BigDecimal.valueOf(time.toEpochSecond())
              .add(BigDecimal.valueOf(time.getNano(), 9))
              .movePointRight(digits);
      String text = count.stripTrailingZeros().toPlainString();
      // As a JSON number, a fraction would reach the engine rounded to a double.
      return text.contains(".") ? Fragment.of(text) : out -> out.raw(text);
    }

    @Override
    public @Nullable OffsetDateTime parse(String text) {
      if (!NUMBER.matcher(text).matches()) {
        return null;
      }
      BigDecimal seconds = new BigDecimal(text).movePointLeft(digits);
      long nanos = seconds.remainder(BigDecimal.ONE).movePointRight(9).longValue();
      return Instant.ofEpochSecond(seconds.toBigInteger().longValueExact(), nanos)
          .atOffset(ZoneOffset.UTC);
    }
  }

  /** Milliseconds as Spring Data stores them: as text, and never with a fraction. */
  record WholeMillis() implements DateFormat {
    @Override
    public Fragment write(OffsetDateTime time) {
      return Fragment.of(Long.toString(time.toInstant().toEpochMilli()));
    }

    @Override
    public @Nullable OffsetDateTime parse(String text) {
      return new Epoch(3).parse(text);
    }
  }

  /** A pattern. Without an offset in it the text is in UTC, which is how the engine reads it. */
  record Custom(DateTimeFormatter formatter, boolean hasZone) implements DateFormat {
    @Override
    public Fragment write(OffsetDateTime time) {
      return Fragment.of(
          formatter.format(time.atZoneSameInstant(hasZone ? time.getOffset() : ZoneOffset.UTC)));
    }

    @Override
    public @Nullable OffsetDateTime parse(String text) {
      OffsetDateTime time = parse(text, formatter);
      // OpenSearch names months and days as the root locale does, which abbreviates them all.
      return time != null || text.chars().noneMatch(Character::isLowerCase)
          ? time
          : parse(text, formatter.withLocale(Locale.ROOT));
    }

    private static @Nullable OffsetDateTime parse(String text, DateTimeFormatter formatter) {
      try {
        return time(formatter.parse(text));
      } catch (DateTimeException e) {
        return null;
      }
    }

    private static OffsetDateTime time(TemporalAccessor parsed) {
      int year = part(parsed, ChronoField.YEAR, part(parsed, ChronoField.YEAR_OF_ERA, 1970));
      LocalDate date =
          parsed.isSupported(ChronoField.DAY_OF_YEAR)
              ? LocalDate.ofYearDay(year, parsed.get(ChronoField.DAY_OF_YEAR))
              : LocalDate.of(
                  year,
                  part(parsed, ChronoField.MONTH_OF_YEAR, 1),
                  part(parsed, ChronoField.DAY_OF_MONTH, 1));
      LocalTime time =
          Objects.requireNonNullElse(
              parsed.query(TemporalQueries.localTime()),
              LocalTime.of(
                  part(parsed, ChronoField.HOUR_OF_DAY, 0),
                  part(parsed, ChronoField.MINUTE_OF_HOUR, 0)));
      ZoneId zone =
          Objects.requireNonNullElse(parsed.query(TemporalQueries.zone()), ZoneOffset.UTC);
      return ZonedDateTime.of(date, time, zone).toOffsetDateTime();
    }

    private static int part(TemporalAccessor parsed, ChronoField field, int otherwise) {
      return parsed.isSupported(field) ? parsed.get(field) : otherwise;
    }
  }
}
