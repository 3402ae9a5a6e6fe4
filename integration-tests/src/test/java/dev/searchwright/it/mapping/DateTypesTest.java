package dev.searchwright.it.mapping;

import static dev.searchwright.it.mapping.DatesFields.DATES;
import static org.assertj.core.api.Assertions.assertThat;

import dev.searchwright.annotation.DateTime;
import dev.searchwright.annotation.Document;
import dev.searchwright.annotation.Id;
import dev.searchwright.field.DateField;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineTest;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Date;
import java.util.List;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

@SuppressWarnings("JavaUtilDate") // Users have it.
class DateTypesTest {

  @Document(index = "dates", name = "Dates")
  record Dates(
      @Id String id,
      Instant instant,
      Date date,
      OffsetDateTime offset,
      ZonedDateTime zoned,
      LocalDateTime local,
      LocalDate day,
      YearMonth month,
      Year year,
      LocalTime time,
      OffsetTime offsetTime,
      @DateTime(nanos = true) Instant nanos) {
    static Dates at(String id, OffsetDateTime t) {
      return new Dates(
          id,
          t.toInstant(),
          Date.from(t.toInstant()),
          t,
          t.toZonedDateTime(),
          t.toLocalDateTime(),
          t.toLocalDate(),
          YearMonth.from(t),
          Year.from(t),
          t.toLocalTime(),
          t.toOffsetTime(),
          t.toInstant().plusNanos(5));
    }
  }

  /** A field with its value in each document, as a bucket has it. */
  record Ordered<V>(DateField<Dates, V> field, V first, V second) {}

  private static final Dates A =
      Dates.at("a", OffsetDateTime.parse("2019-12-30T04:05:06.007+02:00"));
  private static final Dates B = Dates.at("b", OffsetDateTime.parse("2021-06-10T08:00:00Z"));

  private static Loaded<Dates> dates(Engine engine) {
    return Loaded.shared(engine, DATES, List.of(A, B));
  }

  @EngineTest
  void theIndexVerifies(Engine engine) {
    assertThat(engine.client().verify(dates(engine).index())).isEmpty();
  }

  @EngineTest
  void documentsReadBack(Engine engine) {
    assertThat(List.of(dates(engine).get("a"), dates(engine).get("b"))).containsExactly(A, B);
  }

  @EngineTest
  void nanosecondsAreFound(Engine engine) {
    assertThat(dates(engine).ids(DATES.nanos.eq(A.nanos))).containsExactly("a");
  }

  @EngineTest
  void nanosecondsAreToldApart(Engine engine) {
    assertThat(dates(engine).ids(DATES.nanos.lte(A.nanos.minusNanos(1)))).isEmpty();
  }

  @Nested
  @ParameterizedClass
  @MethodSource("types")
  class EachType<V> {
    @Parameter Ordered<V> type;

    static List<Ordered<?>> types() {
      return List.of(
          new Ordered<>(DATES.instant, A.instant, B.instant),
          new Ordered<>(DATES.date, A.date, B.date),
          new Ordered<>(DATES.offset, A.offset.withOffsetSameInstant(ZoneOffset.UTC), B.offset),
          new Ordered<>(DATES.zoned, A.zoned.withZoneSameInstant(ZoneOffset.UTC), B.zoned),
          new Ordered<>(DATES.local, A.local, B.local),
          new Ordered<>(DATES.day, A.day, B.day),
          new Ordered<>(DATES.month, A.month, B.month),
          new Ordered<>(DATES.year, A.year, B.year),
          new Ordered<>(DATES.time, A.time, B.time),
          new Ordered<>(
              DATES.offsetTime, A.offsetTime.withOffsetSameInstant(ZoneOffset.UTC), B.offsetTime));
    }

    @EngineTest
    void isEqual(Engine engine) {
      assertThat(dates(engine).ids(type.field.eq(type.first))).containsExactly("a");
    }

    @EngineTest
    void isBefore(Engine engine) {
      assertThat(dates(engine).ids(type.field.lt(type.second))).containsExactly("a");
    }

    @EngineTest
    void isAfter(Engine engine) {
      assertThat(dates(engine).ids(type.field.gt(type.first))).containsExactly("b");
    }

    @EngineTest
    void isGrouped(Engine engine) {
      assertThat(dates(engine).keys(type.field)).containsExactly(type.first, type.second);
    }
  }
}
