package dev.searchwright.it.mapping;

import static dev.searchwright.it.mapping.AlarmFields.ALARM;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.searchwright.annotation.DateTime;
import dev.searchwright.annotation.Document;
import dev.searchwright.annotation.Id;
import dev.searchwright.annotation.NumberType;
import dev.searchwright.annotation.Numeric;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.value.Range;
import java.util.List;

/** An id in {@code _id} alone, strings and numbers as dates, and enums that are numbers. */
class StoredFormsTest {
  enum Level {
    LOW(5),
    MIDDLE(20),
    HIGH(100);

    @JsonValue final int number;

    Level(int number) {
      this.number = number;
    }
  }

  @Document(index = "alarms", name = "Alarm")
  record Alarm(
      @Id(inSource = false) long id,
      @DateTime(format = "dd/MM/yyyy") String day,
      @DateTime long millis,
      @DateTime(format = "epoch_second") Long seconds,
      Level level,
      @Numeric(NumberType.INTEGER) Level rank) {}

  private static final List<Alarm> ALARMS =
      List.of(
          new Alarm(1, "02/01/2024", 1_700_000_000_000L, 1_700_000_000L, Level.HIGH, Level.HIGH),
          new Alarm(2, "01/02/2023", 1_600_000_000_000L, 1_600_000_000L, Level.LOW, Level.LOW),
          new Alarm(3, null, 1_500_000_000_000L, null, Level.MIDDLE, Level.MIDDLE));

  private static Loaded<Alarm> alarms(Engine engine) {
    return Loaded.shared(engine, ALARM, ALARMS);
  }

  @EngineTest
  void theIndexVerifies(Engine engine) {
    assertThat(engine.client().verify(alarms(engine).index())).isEmpty();
  }

  @EngineTest
  void documentsReadBack(Engine engine) {
    assertThat(alarms(engine).get("1")).isEqualTo(ALARMS.get(0));
  }

  @EngineTest
  void theIdIsNotMapped(Engine engine) {
    assertThat(alarms(engine).mapping(engine, "/properties").has("id")).isFalse();
  }

  @EngineTest
  void equalityOnTheIdQueriesIds(Engine engine) {
    assertThat(alarms(engine).ids(AlarmQuery.where().id(2))).containsExactly("2");
  }

  @EngineTest
  void severalIds(Engine engine) {
    assertThat(alarms(engine).ids(ALARM.id.in(1L, 3L, 9L))).containsExactly("1", "3");
  }

  @EngineTest
  void aStringComparesAsADate(Engine engine) {
    assertThat(alarms(engine).ids(ALARM.day.gt("31/12/2023"))).containsExactly("1");
  }

  @EngineTest
  void aLongCountsMilliseconds(Engine engine) {
    assertThat(alarms(engine).ids(ALARM.millis.gte(1_600_000_000_000L))).containsExactly("1", "2");
  }

  @EngineTest
  void aLongCountsSecondsIfItsFormatDoes(Engine engine) {
    assertThat(alarms(engine).keys(ALARM.seconds)).containsExactly(1_600_000_000L, 1_700_000_000L);
  }

  @EngineTest
  void aNumberedEnumIsStillAKeyword(Engine engine) {
    assertThat(alarms(engine).mapping(engine, "/properties/level/type").asText())
        .isEqualTo("keyword");
  }

  @EngineTest
  void itsRangesCompareNumbers(Engine engine) {
    assertThat(alarms(engine).ids(ALARM.level.gt(Level.LOW))).containsExactly("1", "3");
  }

  @EngineTest
  void itsSpansCompareNumbers(Engine engine) {
    assertThat(alarms(engine).ids(ALARM.level.within(Range.halfOpen(Level.LOW, Level.HIGH))))
        .containsExactly("2", "3");
  }

  @EngineTest
  void aNumericEnumComparesAsItsNumber(Engine engine) {
    assertThat(alarms(engine).ids(ALARM.rank.lt(Level.HIGH))).containsExactly("2", "3");
  }

  @EngineTest
  void aNumericEnumSortsByItsNumber(Engine engine) {
    assertThat(alarms(engine).idsBy(ALARM.rank.asc())).containsExactly("2", "3", "1");
  }

  @EngineTest
  void aNumericEnumsBucketsAreItsConstants(Engine engine) {
    assertThat(alarms(engine).keys(ALARM.rank))
        .containsExactly(Level.LOW, Level.MIDDLE, Level.HIGH);
  }
}
