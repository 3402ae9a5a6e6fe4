package dev.searchwright.processor.validate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.searchwright.annotation.Metric;
import dev.searchwright.internal.codec.Codecs;
import dev.searchwright.internal.codec.FieldCodec;
import dev.searchwright.internal.codec.Timeline;
import dev.searchwright.internal.json.Json;
import dev.searchwright.internal.summary.plan.ColumnType;
import dev.searchwright.internal.summary.plan.IndexPatterns;
import dev.searchwright.internal.summary.plan.Interval;
import dev.searchwright.internal.summary.plan.Pace;
import dev.searchwright.internal.summary.plan.Plan;
import dev.searchwright.internal.summary.store.Checkpoint;
import dev.searchwright.processor.model.ColumnModel;
import dev.searchwright.processor.model.Kind;
import dev.searchwright.processor.model.Summary;
import dev.searchwright.value.CalendarInterval;
import java.lang.reflect.Method;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The processor cannot use the runtime, so it restates some of its rules. These fail when the two
 * part.
 */
class SummaryDriftTest {
  /** The descriptor's method for each column that reads a field. */
  private static final Map<ColumnModel.Type, String> METHODS =
      Map.of(
          ColumnModel.Type.TERMS,
          "terms",
          ColumnModel.Type.HISTOGRAM,
          "histogram",
          ColumnModel.Type.DATE_HISTOGRAM,
          "dateHistogram",
          ColumnModel.Type.SUM,
          "sum",
          ColumnModel.Type.MIN,
          "min",
          ColumnModel.Type.MAX,
          "max",
          ColumnModel.Type.AVG,
          "avg",
          ColumnModel.Type.VALUE_COUNT,
          "valueCount",
          ColumnModel.Type.CARDINALITY,
          "cardinality",
          ColumnModel.Type.PERCENTILE,
          "percentiles");

  static Stream<Arguments> columnsOfKinds() {
    return Stream.of(Kind.values())
        .filter(Kind::isExact)
        .flatMap(
            kind ->
                new TreeSet<>(METHODS.keySet()).stream().map(column -> arguments(column, kind)));
  }

  @ParameterizedTest
  @MethodSource("columnsOfKinds")
  void aColumnTakesTheFieldsWhoseDescriptorsHaveItsAggregation(ColumnModel.Type column, Kind kind)
      throws ClassNotFoundException {
    boolean hasMethod =
        Stream.of(Class.forName(kind.descriptor().reflectionName()).getMethods())
            .map(Method::getName)
            .anyMatch(name -> name.equals(METHODS.get(column)));
    // A summary groups dates by intervals alone, and keeps no mean of them.
    boolean isLeftOut =
        kind == Kind.DATE && (column == ColumnModel.Type.TERMS || column == ColumnModel.Type.AVG);

    assertThat(SummaryValidator.kindComplaint(column, kind).isEmpty())
        .isEqualTo(hasMethod && !isLeftOut);
  }

  @ParameterizedTest
  @EnumSource
  void theRuntimeKnowsEachColumnType(ColumnModel.Type type) {
    ColumnType known = ColumnType.of(type.toString());
    assertThat(List.of(type.isGroup(), type.keepsValue()))
        .containsExactly(known.isGroup(), known.keepsValue());
  }

  @ParameterizedTest
  @EnumSource
  void eachMetricIsAColumnType(Metric metric) {
    assertThat(ColumnModel.Type.valueOf(metric.name()).isGroup()).isFalse();
  }

  @ParameterizedTest
  @EnumSource
  void aCalendarUnitIsAsLong(CalendarInterval unit) {
    String text = unit.name().toLowerCase(Locale.ROOT);
    assertThat(Resolutions.ofInterval("", text)).isEqualTo(Interval.of(text).millis());
  }

  static Stream<String> lengths() {
    return Summary.UNIT_MILLIS.keySet().stream().sorted().map(unit -> "7" + unit);
  }

  @ParameterizedTest
  @MethodSource("lengths")
  void aFixedLengthIsAsLong(String length) {
    assertThat(Resolutions.ofInterval(length, "")).isEqualTo(Interval.of(length).millis());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "java.time.Instant|\"\"", "java.time.Instant|epoch_millis",
            "java.time.Instant|epoch_second", "java.time.Instant|yyyy-MM-dd HH:mm:ss.SSS",
        "java.time.Instant|yyyy-MM-dd HH:mm:ss", "java.time.Instant|yyyy-MM-dd'T'HH:mm",
            "java.time.LocalDateTime|yyyy_MM_dd HH", "java.time.Instant|dd.MM.yyyy",
        "java.time.LocalDate|\"\"", "java.time.LocalDate|epoch_second", "java.time.YearMonth|\"\"",
            "java.time.Year|\"\""
      })
  void aDateIsAsCoarseAsItsCodecStoresIt(Class<?> type, String format) {
    // The last millisecond of a leap year loses the most that a format can drop.
    Instant last = Instant.parse("2024-12-31T23:59:59.999Z");
    Instant stored =
        stored(
            Objects.requireNonNull(Codecs.of(type, format.isEmpty() ? List.of() : List.of(format))),
            last);

    assertThat(Resolutions.of(type.getName(), format))
        .isEqualTo(Duration.between(stored, last).toMillis() + 1);
  }

  private static <V> Instant stored(FieldCodec<V> codec, Instant moment) {
    Timeline<V> timeline = Objects.requireNonNull(codec.timeline());
    return timeline
        .toInstant()
        .apply(codec.read(Json.read(codec.stored(timeline.fromInstant().apply(moment)))));
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.b", "a", "a*", "*b", "a*,-a.b", "-a.b,a*", "c,a.*", "axb", "*,-c*"})
  void aSourcePatternTakesInTheSameIndexes(String pattern) {
    assertThat(SummaryValidator.matches(pattern, "a.b"))
        .isEqualTo(IndexPatterns.matches(pattern, "a.b"));
  }

  @Test
  void theLimitsAreTheSame() {
    assertThat(
            List.of(
                Summary.ID.pattern(), Summary.MIN_PAGE, Summary.MAX_PAGE, Summary.CHECKPOINT_INDEX))
        .isEqualTo(
            List.of(Plan.ID.pattern(), Pace.MIN_PAGE, Pace.MAX_PAGE, Checkpoint.DEFAULT_INDEX));
  }
}
