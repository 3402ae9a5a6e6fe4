package dev.searchwright.it.aggregation;

import static dev.searchwright.fixtures.documents.SpecimenFields.SPECIMEN;
import static dev.searchwright.it.engine.EngineKind.ELASTICSEARCH;
import static dev.searchwright.value.CalendarInterval.DAY;
import static dev.searchwright.value.CalendarInterval.MONTH;
import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.searchwright.SearchException;
import dev.searchwright.aggregation.Aggregations;
import dev.searchwright.aggregation.KeySource;
import dev.searchwright.fixtures.documents.Specimen;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.it.engine.NotOn;
import dev.searchwright.it.host.Io;
import dev.searchwright.value.GeoPoint;
import dev.searchwright.value.Range;
import java.math.BigDecimal;
import java.net.InetAddress;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;

/** Keys come back as the property's type. There are two specimens, and one with no values. */
class KeysTest {
  private static final Instant TIME = Instant.parse("2024-03-31T23:30:00Z");
  private static final ZoneId BERLIN = ZoneId.of("Europe/Berlin");
  static final Specimen FIRST = specimen(0, Specimen.Size.LARGE, 0.1f, "9.99");
  static final Specimen SECOND = specimen(1, Specimen.Size.SMALL, 0.7f, "19.99");

  private record Specimens(Indexed<Specimen> indexed) {}

  private static Specimen specimen(int n, Specimen.Size size, float weight, String cost) {
    Instant time = TIME.plus(Duration.ofDays(n));
    return new Specimen(
        size,
        n == 0 ? -5 : 9_007_199_254_740_993L,
        n > 0,
        weight,
        Double.valueOf(Float.toString(weight)),
        new BigDecimal(cost),
        new UUID(7, n),
        address(n),
        LocalDate.ofInstant(time, ZoneOffset.UTC),
        time.atOffset(ZoneOffset.UTC),
        time.atZone(ZoneOffset.UTC),
        LocalDateTime.ofInstant(time, ZoneOffset.UTC),
        time,
        time.plusMillis(123),
        new GeoPoint(n, n));
  }

  private static InetAddress address(int n) {
    return Io.get(() -> InetAddress.getByAddress(new byte[] {10, 0, (byte) n, 1}));
  }

  static Indexed<Specimen> specimens(Engine engine) {
    Specimen blank =
        new Specimen(
            null, null, null, null, null, null, null, null, null, null, null, null, null, null,
            null);
    return engine
        .once(
            Specimens.class,
            () -> new Specimens(Indexed.of(engine, SPECIMEN, List.of(FIRST, SECOND, blank))))
        .indexed();
  }

  /** One bucket to a page, so that each key is also sent back. */
  static <D, K> List<K> walk(Indexed<D> documents, KeySource<D, K> source) {
    List<K> keys = new ArrayList<>();
    var page = Aggregations.composite(source).size(1);
    for (int i = 0; i < 5; i++) {
      var found = documents.get(page);
      found.buckets().forEach(b -> keys.add(b.key().get(source)));
      if (found.afterKey().isEmpty()) {
        break;
      }
      page = page.after(found.afterKey().orElseThrow());
    }
    return keys;
  }

  @EngineTest
  void extremesOfDatesAreDates(Engine engine) {
    var specimens = specimens(engine);
    assertThat(specimens.get(SPECIMEN.day.max())).hasValue(SECOND.day());
    assertThat(specimens.get(SPECIMEN.epoch.min())).hasValue(FIRST.epoch());
    assertThat(specimens.get(SPECIMEN.precise.max())).hasValue(SECOND.precise());
    assertThat(specimens.get(SPECIMEN.precise.min().missing(TIME))).hasValue(TIME);
    assertThat(
            specimens
                .get(SPECIMEN.precise.gte(TIME), SPECIMEN.precise.dateHistogram(DAY))
                .counts()
                .values())
        .containsExactly(1L, 1L);
    assertThat(
            specimens
                .get(SPECIMEN.precise.dateRange(List.of(Range.lt(SECOND.precise()))))
                .counts()
                .values())
        .containsExactly(1L);
  }

  @EngineTest
  void zonedKeys(Engine engine) {
    var specimens = specimens(engine);
    // 23:30 UTC on 31 March is April in Berlin.
    ZonedDateTime april = LocalDate.of(2024, 4, 1).atStartOfDay(BERLIN);
    assertThat(specimens.get(SPECIMEN.zoned.dateHistogram(MONTH).timeZone(BERLIN)).counts())
        .containsExactly(entry(april, 2L));
    assertThat(specimens.get(SPECIMEN.seen.dateHistogram(MONTH).timeZone(BERLIN)).counts())
        .containsExactly(entry(april.toOffsetDateTime(), 2L));
    assertThat(
            specimens
                .get(
                    SPECIMEN.local.dateHistogram(MONTH).timeZone(BERLIN).format("yyyy-MM-dd HH:mm"))
                .buckets())
        .extracting(b -> tuple(b.key(), b.keyAsString()))
        .containsExactly(tuple(LocalDateTime.of(2024, 3, 31, 22, 0), "2024-04-01 00:00"));
    assertThat(walk(specimens, SPECIMEN.zoned.dateHistogramSource(DAY, BERLIN)))
        .containsExactly(april, april.plusDays(1));
    Instant midnight = april.toInstant();
    List<Instant> days = List.of(midnight, midnight.plus(Duration.ofDays(1)));
    assertThat(walk(specimens, SPECIMEN.precise.dateHistogramSource(DAY, BERLIN))).isEqualTo(days);
    assertThat(walk(specimens, SPECIMEN.epoch.dateHistogramSource(Duration.ofDays(1), BERLIN)))
        .isEqualTo(days);
    assertThat(specimens.get(SPECIMEN.precise.dateHistogram(DAY).timeZone(BERLIN)).counts())
        .containsOnlyKeys(days);
    assertThat(walk(specimens, SPECIMEN.day.dateHistogramSource(MONTH)))
        .containsExactly(LocalDate.of(2024, 3, 1), LocalDate.of(2024, 4, 1));
  }

  @EngineTest
  @NotOn(value = ELASTICSEARCH, because = "its test build lacks auto_date_histogram")
  void automaticIntervalsAreNoFinerThanTheKeysType(Engine engine) {

    assertThat(specimens(engine).get(SPECIMEN.day.autoDateHistogram(100)).buckets())
        .extracting(b -> b.key())
        .containsExactly(FIRST.day(), SECOND.day());
  }

  @EngineTest
  @NotOn(value = ELASTICSEARCH, because = "its test build lacks auto_date_histogram")
  void automaticIntervalsAreTheSameForNanoseconds(Engine engine) {
    assertThat(specimens(engine).get(SPECIMEN.precise.autoDateHistogram(3)).counts())
        .hasSizeGreaterThan(1)
        .isEqualTo(specimens(engine).get(SPECIMEN.epoch.autoDateHistogram(3)).counts());
  }

  @EngineTest
  void aFloatLiesInTheRangeThatStartsAtIt(Engine engine) {
    assertThat(
            specimens(engine)
                .get(SPECIMEN.weight.range(List.of(Range.lt(0.7), Range.gte(0.7))))
                .counts()
                .values())
        .containsExactly(1L, 1L);
  }

  @EngineTest
  void addressRanges(Engine engine) {
    var specimens = specimens(engine);
    assertThat(
            specimens
                .get(SPECIMEN.address.ipRange(List.of(Range.gte(address(0)), Range.lt(address(1)))))
                .counts())
        .containsExactly(entry(Range.gte(address(0)), 2L), entry(Range.lt(address(1)), 1L));
    assertThat(
            specimens
                .get(SPECIMEN.address.ipSubnets(List.of("10.0.1.0/24", "10.0.0.0/8")))
                .counts())
        .containsExactly(entry("10.0.1.0/24", 1L), entry("10.0.0.0/8", 2L));
  }

  @EngineTest
  void missingValuesInRangesAndRareTerms(Engine engine) {
    var specimens = specimens(engine);
    assertThat(
            specimens
                .get(SPECIMEN.address.ipSubnets(List.of("10.0.1.0/24")).missing(address(1)))
                .counts()
                .values())
        .containsExactly(2L);
    assertThat(
            specimens
                .get(
                    SPECIMEN
                        .local
                        .dateRange(List.of(Range.gte(SECOND.local())))
                        .missing(SECOND.local()))
                .counts()
                .values())
        .containsExactly(2L);
    assertThat(
            specimens
                .get(
                    SPECIMEN
                        .precise
                        .dateRange(List.of(Range.gte(SECOND.precise())))
                        .missing(SECOND.precise()))
                .counts()
                .values())
        .containsExactly(2L);
    assertThat(specimens.get(SPECIMEN.size.rareTerms().missing(FIRST.size())).counts())
        .containsOnlyKeys(SECOND.size());
    assertThat(specimens.get(SPECIMEN.day.rareTerms().missing(FIRST.day())).counts())
        .containsOnlyKeys(SECOND.day());
  }

  @EngineTest
  void aStoredValueThatTheEnumLacksIsAnError(Engine engine) {
    Indexed<Specimen> odd = Indexed.of(engine, SPECIMEN, List.of(FIRST));
    engine.call("POST", odd.index().indexName() + "/_doc?refresh=true", "{\"size\":\"xxl\"}");
    assertThatThrownBy(() -> odd.get(SPECIMEN.size.terms()))
        .isInstanceOf(SearchException.class)
        .hasMessageContainingAll("size", "\"xxl\"", "Size");
  }
}
