package dev.searchwright.it.pivot;

import static dev.searchwright.fixtures.summaries.ClimateRollup.CLIMATE;
import static dev.searchwright.fixtures.summaries.ReadingFields.READING;
import static dev.searchwright.fixtures.summaries.SensorRollup.SENSOR;
import static dev.searchwright.it.pivot.RollupTest.FIRST;
import static dev.searchwright.it.pivot.RollupTest.MUCH_LATER;
import static dev.searchwright.it.pivot.RollupTest.readings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import com.fasterxml.jackson.databind.JsonNode;
import dev.searchwright.aggregation.Aggregations;
import dev.searchwright.fixtures.summaries.Reading;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.pivot.RollupRunner;
import dev.searchwright.query.Queries;
import dev.searchwright.search.Index;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A rollup's runs, resumed, killed, overtaken and redefined. */
class RollupRunsTest {
  @EngineTest
  void onlyCompleteIntervalsAreRolledUpAndARunResumes(Engine engine) {
    Bench bench = new Bench(engine);
    List<Reading> readings = readings(200, FIRST, Duration.ofHours(10));
    var sensor = SENSOR.from(bench.engine.load(READING, readings)).into(bench.name());
    Instant fourth = FIRST.plus(Duration.ofHours(4));
    long early = readings.stream().filter(reading -> reading.timestamp().isBefore(fourth)).count();
    RollupRunner runner =
        bench.rollups(fourth.plus(Duration.ofDays(7)).plus(Duration.ofMinutes(59)));

    assertThat(runner.run(sensor).documents()).isEqualTo(early);
    assertThat(runner.checkpoint(sensor)).contains(fourth);
    assertThat(runner.search(sensor.search()).count()).isEqualTo(early);
    assertThat(runner.run(sensor).documents()).isZero();
    assertThat(bench.rollups(FIRST).run(sensor).documents()).isZero();
    assertThat(bench.rollups(MUCH_LATER).run(sensor).documents()).isEqualTo(200 - early);
    assertThat(runner.search(sensor.search()).count()).isEqualTo(200);
  }

  @EngineTest
  void aRunKilledAtAnyPageAndRestartedGivesTheSameDocuments(Engine engine) {
    Bench bench = new Bench(engine);
    var definition =
        SENSOR
            .from(bench.engine.load(READING, readings(80, FIRST, Duration.ofHours(8))))
            .pageSize(10);
    Set<JsonNode> outcomes = new HashSet<>();
    List<Long> redone = new ArrayList<>();
    boolean killed;
    do {
      var sensor = definition.into(bench.name());
      killed =
          Interception.killedAfter(
              redone.size() + 1, bench, client -> bench.rollups(client, MUCH_LATER).run(sensor));
      redone.add(bench.rollups(MUCH_LATER).run(sensor).documents());
      outcomes.add(
          engine.call(
              "GET",
              "/"
                  + sensor.indexName()
                  + "/_search?size=100&sort=sensor.date_histogram.timestamp,sensor.terms.node&filter_path=hits.hits._id,hits.hits._source",
              null));
      assertThat(bench.rollups(FIRST).search(sensor.search()).count()).isEqualTo(80);
    } while (killed);

    assertThat(outcomes).hasSize(1);
    assertThat(redone)
        .hasSizeGreaterThan(6)
        .startsWith(80L)
        .anyMatch(documents -> documents > 0 && documents < 80);
  }

  @EngineTest
  void aRunnerThatIsOvertakenLeavesTheFurtherCheckpoint(Engine engine) {
    Bench bench = new Bench(engine);
    var sensor =
        SENSOR
            .from(bench.engine.load(READING, readings(50, FIRST, Duration.ofHours(10))))
            .into(bench.name())
            .pageSize(10);

    bench
        .rollups(FIRST.plus(Duration.ofDays(7)).plus(Duration.ofHours(6)))
        .onProgress(stats -> bench.rollups(MUCH_LATER).run(sensor))
        .run(sensor);

    assertThat(bench.rollups(FIRST).checkpoint(sensor))
        .contains(MUCH_LATER.minus(Duration.ofDays(7)));
    assertThat(bench.rollups(FIRST).search(sensor.search()).count()).isEqualTo(50);
  }

  @EngineTest
  void aPatternMayMatchSeveralIndexesOrOnlyAnEmptyOne(Engine engine) {
    Bench bench = new Bench(engine);
    Index<Reading> empty = bench.engine.load(READING, List.of());
    var sensor = SENSOR.from(READING.index(empty.indexName() + "*")).into(bench.name());
    var early = SENSOR.timestamp.lt(FIRST.plusSeconds(3600));
    var halves = Aggregations.filters(Map.of("early", early, "late", early.negate()));
    assertThat(bench.rollups(FIRST).run(sensor).rows()).isZero();
    assertThat(bench.rollups(FIRST).search(sensor.search()).count()).isZero();

    for (int hour = 0; hour < 2; hour++) {
      Index<Reading> part = READING.index(empty.indexName() + "-" + hour);
      bench.client.createIndex(part);
      bench.engine.add(
          part, readings(20 + hour, FIRST.plus(Duration.ofHours(hour)), Duration.ofHours(1)));
    }
    bench.rollups(MUCH_LATER).run(sensor);

    assertThat(
            bench
                .rollups(FIRST)
                .search(sensor.search().where(Queries.absent()).aggregate(halves))
                .get(halves)
                .counts())
        .isEqualTo(Map.of("early", 20L, "late", 21L));
  }

  @EngineTest
  void aChangedDefinitionIsRefusedAndAfterAResetDoesNotMixWithTheOld(Engine engine) {
    Bench bench = new Bench(engine);
    Index<Reading> raw = bench.engine.load(READING, readings(20, FIRST, Duration.ofHours(3)));
    String index = bench.name();
    var changed = CLIMATE.from(raw).into(index).named("sensor");
    RollupRunner runner = bench.rollups(MUCH_LATER);
    runner.run(SENSOR.from(raw).into(index));

    assertThatIllegalStateException()
        .isThrownBy(() -> runner.run(changed))
        .withMessageContaining("has changed");
    assertThatIllegalStateException()
        .isThrownBy(() -> runner.search(changed.search()))
        .withMessageContaining("has changed");
    runner.reset(changed);
    runner.run(changed);

    assertThat(runner.search(changed.search()).count()).isEqualTo(20);
  }
}
