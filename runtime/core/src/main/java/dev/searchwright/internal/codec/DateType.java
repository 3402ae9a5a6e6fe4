package dev.searchwright.internal.codec;

import static java.time.ZoneOffset.UTC;

import dev.searchwright.internal.base.IsoInstants;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Date;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One Java date type: where it lies in time, and its ISO text. */
record DateType<V>(
    Function<V, OffsetDateTime> toTime,
    Function<OffsetDateTime, V> fromTime,
    Function<V, String> toIso,
    Function<Instant, V> fromInstant) {

  DateType(
      Function<V, OffsetDateTime> toTime,
      Function<OffsetDateTime, V> fromTime,
      Function<V, String> toIso) {
    this(toTime, fromTime, toIso, instant -> fromTime.apply(instant.atOffset(UTC)));
  }

  static @Nullable DateType<?> of(Class<?> type) {
    return switch (type.getName()) {
      case "java.time.Instant" ->
          new DateType<Instant>(
              v -> v.atOffset(UTC), OffsetDateTime::toInstant, IsoInstants::shortest, v -> v);
      case "java.util.Date" -> ofDate();
      case "java.time.OffsetDateTime" ->
          new DateType<OffsetDateTime>(
              v -> v, t -> t, DateTimeFormatter.ISO_OFFSET_DATE_TIME::format);
      case "java.time.ZonedDateTime" ->
          new DateType<ZonedDateTime>(
              ZonedDateTime::toOffsetDateTime,
              OffsetDateTime::toZonedDateTime,
              DateTimeFormatter.ISO_OFFSET_DATE_TIME::format);
      case "java.time.LocalDateTime" ->
          new DateType<LocalDateTime>(
              v -> v.atOffset(UTC), DateType::local, DateTimeFormatter.ISO_LOCAL_DATE_TIME::format);
      case "java.time.LocalDate" ->
          new DateType<LocalDate>(
              DateType::midnight, t -> local(t).toLocalDate(), LocalDate::toString);
      case "java.time.YearMonth" ->
          new DateType<YearMonth>(
              v -> midnight(v.atDay(1)), t -> YearMonth.from(local(t)), YearMonth::toString);
      case "java.time.Year" ->
          new DateType<Year>(
              v -> midnight(v.atDay(1)),
              t -> Year.from(local(t)),
              v -> String.format(Locale.ROOT, "%04d", v.getValue()));
      case "java.time.LocalTime" ->
          new DateType<LocalTime>(
              v -> OffsetDateTime.of(LocalDate.EPOCH, v, UTC),
              t -> local(t).toLocalTime(),
              LocalTime::toString);
      case "java.time.OffsetTime" ->
          new DateType<OffsetTime>(
              v -> v.atDate(LocalDate.EPOCH), OffsetDateTime::toOffsetTime, OffsetTime::toString);
      default -> null;
    };
  }

  @SuppressWarnings("JavaUtilDate") // toInstant() throws on the java.sql subclasses.
  private static DateType<Date> ofDate() {
    Function<Date, Instant> instant = date -> Instant.ofEpochMilli(date.getTime());
    return new DateType<>(
        v -> instant.apply(v).atOffset(UTC),
        t -> Date.from(t.toInstant()),
        instant.andThen(IsoInstants::shortest));
  }

  private static LocalDateTime local(OffsetDateTime time) {
    return time.withOffsetSameInstant(UTC).toLocalDateTime();
  }

  private static OffsetDateTime midnight(LocalDate date) {
    return date.atStartOfDay().atOffset(UTC);
  }
}
