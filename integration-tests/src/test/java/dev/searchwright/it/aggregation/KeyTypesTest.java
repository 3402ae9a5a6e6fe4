package dev.searchwright.it.aggregation;

import static dev.searchwright.fixtures.documents.LedgerFields.LEDGER;
import static dev.searchwright.fixtures.documents.SpecimenFields.SPECIMEN;
import static dev.searchwright.it.aggregation.KeysTest.FIRST;
import static dev.searchwright.it.aggregation.KeysTest.SECOND;
import static dev.searchwright.it.aggregation.KeysTest.specimens;
import static dev.searchwright.it.aggregation.KeysTest.walk;
import static dev.searchwright.it.engine.EngineKind.ELASTICSEARCH;
import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import dev.searchwright.aggregation.ValueAggregations;
import dev.searchwright.fixtures.documents.Ledger;
import dev.searchwright.fixtures.documents.Specimen;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.it.engine.NotOn;
import dev.searchwright.value.Range;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** A value of each type goes into an aggregation, and comes back as its key. */
class KeyTypesTest {
  @EngineTest
  void anEnum(Engine engine) {
    check(engine, SPECIMEN.size, Specimen::size);
  }

  @EngineTest
  void aLong(Engine engine) {
    check(engine, SPECIMEN.serial, Specimen::serial);
  }

  @EngineTest
  void aBoolean(Engine engine) {
    check(engine, SPECIMEN.alive, Specimen::alive);
  }

  @EngineTest
  void aFloat(Engine engine) {
    check(engine, SPECIMEN.weight, Specimen::weight);
  }

  @EngineTest
  void aDoubleMappedAsAFloat(Engine engine) {
    check(engine, SPECIMEN.ratio, Specimen::ratio);
  }

  @EngineTest
  void aDecimal(Engine engine) {
    check(engine, SPECIMEN.cost, Specimen::cost);
  }

  @EngineTest
  void aUuid(Engine engine) {
    check(engine, SPECIMEN.uuid, Specimen::uuid);
  }

  @EngineTest
  void anAddress(Engine engine) {
    check(engine, SPECIMEN.address, Specimen::address);
  }

  @EngineTest
  void aLocalDate(Engine engine) {
    check(engine, SPECIMEN.day, Specimen::day);
  }

  @EngineTest
  void anOffsetDateTime(Engine engine) {
    check(engine, SPECIMEN.seen, Specimen::seen);
  }

  @EngineTest
  void aZonedDateTime(Engine engine) {
    check(engine, SPECIMEN.zoned, Specimen::zoned);
  }

  @EngineTest
  void aDateWithAPattern(Engine engine) {
    check(engine, SPECIMEN.local, Specimen::local);
  }

  @EngineTest
  void aDateInEpochSeconds(Engine engine) {
    check(engine, SPECIMEN.epoch, Specimen::epoch);
  }

  @EngineTest
  void aDateInNanoseconds(Engine engine) {
    check(engine, SPECIMEN.precise, Specimen::precise);
  }

  @EngineTest
  @NotOn(value = ELASTICSEARCH, because = "its test build lacks unsigned_long and scaled_float")
  void unsignedLongsAndScaledFloats(Engine engine) {
    Ledger first = new Ledger(BigInteger.TEN, new BigDecimal("0.35"));
    Ledger second = new Ledger(new BigInteger("18446744073709551613"), new BigDecimal("19.99"));
    Indexed<Ledger> ledgers =
        Indexed.of(engine, LEDGER, List.of(first, second, new Ledger(null, null)));
    checkKeys(ledgers, LEDGER.counter, first.counter(), second.counter());
    checkKeys(ledgers, LEDGER.amount, first.amount(), second.amount());
    checkChoices(ledgers, LEDGER.amount, first.amount(), second.amount());
    assertThat(ledgers.get(LEDGER.counter.terms().missing(BigInteger.TEN)).counts())
        .containsEntry(BigInteger.TEN, 2L);
    assertThat(ledgers.get(LEDGER.amount.terms().missing(first.amount())).counts())
        .containsEntry(first.amount(), 2L);
    assertThat(
            ledgers
                .get(LEDGER.amount.range(List.of(Range.lt(0.35), Range.gte(0.35))))
                .counts()
                .values())
        .containsExactly(0L, 2L);
  }

  private static <V> void check(
      Engine engine, ValueAggregations<Specimen, V> field, Function<Specimen, V> property) {
    V first = property.apply(FIRST);
    V second = property.apply(SECOND);
    checkKeys(specimens(engine), field, first, second);
    checkChoices(specimens(engine), field, first, second);
    assertThat(specimens(engine).get(field.terms().missing(first)).counts())
        .containsExactly(entry(first, 2L), entry(second, 1L));
  }

  /** For two documents with these values, the first the smaller, and one without. */
  private static <D, V> void checkKeys(
      Indexed<D> documents, ValueAggregations<D, V> field, V first, V second) {
    assertThat(documents.get(field.terms()).counts())
        .containsExactly(entry(first, 1L), entry(second, 1L));
    var values = field.valueCount();
    assertThat(documents.get(field.terms().with(values).maxBucket(values)).keys())
        .isEqualTo(List.of(first, second));
    assertThat(walk(documents, field.termsSource())).isEqualTo(List.of(first, second));
    assertThat(walk(documents, field.termsSource().desc())).isEqualTo(List.of(second, first));
    assertThat(walk(documents, field.termsSource().missingBucket()))
        .isEqualTo(List.of(Optional.empty(), Optional.of(first), Optional.of(second)));
  }

  private static <D, V> void checkChoices(
      Indexed<D> documents, ValueAggregations<D, V> field, V first, V second) {
    assertThat(documents.get(field.terms().include(List.of(second))).counts())
        .containsOnlyKeys(List.of(second));
    assertThat(documents.get(field.terms().exclude(List.of(second))).counts())
        .containsOnlyKeys(List.of(first));
  }
}
