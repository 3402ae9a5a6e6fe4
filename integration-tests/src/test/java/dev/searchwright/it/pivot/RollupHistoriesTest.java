package dev.searchwright.it.pivot;

import static dev.searchwright.it.pivot.Till.hour;
import static org.assertj.core.api.Assertions.assertThat;

import dev.searchwright.client.SearchClient;
import dev.searchwright.fixtures.summaries.HourlySales;
import dev.searchwright.fixtures.summaries.Purchase;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.it.engine.Relay;
import dev.searchwright.pivot.RollupDefinition;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Seeded histories of a rollup against plain Java. The model keeps each interval as the source had
 * it when it was finished or recalculated.
 */
class RollupHistoriesTest {
  @EngineTest
  void aSearchShowsEachFinishedIntervalWhole(Engine engine) {
    for (int seed = 0; seed < History.SEEDS; seed++) {
      new Play(new History(engine, seed)).play();
    }
  }

  private static final class Play {
    private final History history;
    private final Till till;
    private final Bench bench;
    private final RollupDefinition<Purchase, HourlySales> rollup;
    private final List<Purchase> rolledUp = new ArrayList<>();
    private Instant finished = hour(0);
    private int hours;

    Play(History history) {
      this.history = history;
      this.till = history.till;
      this.bench = till.bench;
      this.rollup = till.rollup();
      run(bench.client);
    }

    void play() {
      for (int step = 0; step < History.STEPS; step++) {
        passAnHour();
        int kind = history.random.nextInt(6);
        history.note("step " + kind);
        switch (kind) {
          case 0 -> run(bench.client);
          case 1, 2 -> Interception.killed(bench, history.someRequest(), this::run);
          case 3 -> Relay.overtaken(bench.engine, history.someRequest(), this::overtake, this::run);
          case 4 -> correct();
          default -> trim();
        }
        check();
      }
    }

    /**
     * Adds an hour, and changes what is not finished, which a crash may have left partly written.
     */
    private void passAnHour() {
      Instant placed = hour(hours++).plusSeconds(history.random.nextInt(3600));
      till.put(
          Stream.generate(() -> history.fresh(placed, null))
              .limit(history.random.nextInt(3) * 9L)
              .toArray(Purchase[]::new));
      change(purchase -> !purchase.placed().isBefore(finished));
    }

    private void change(Predicate<Purchase> which) {
      till.delete(history.some(which).stream().map(Purchase::id).toArray(String[]::new));
      till.put(
          history.some(which).stream()
              .map(old -> history.purchase(old.id(), old.placed(), null))
              .toArray(Purchase[]::new));
    }

    private void run(SearchClient client) {
      bench.rollups(client, hour(hours)).run(rollup);
    }

    private void overtake() {
      follow();
      passAnHour();
      run(bench.client);
    }

    /** Recalculates a period after late changes, with a crash or a second runner in the way. */
    private void correct() {
      Instant from = hour(history.random.nextInt(hours));
      Instant until = from.plusSeconds(7200);
      Predicate<Purchase> inPeriod =
          purchase ->
              !purchase.placed().isBefore(from)
                  && purchase.placed().isBefore(until)
                  && purchase.placed().isBefore(finished);
      Consumer<SearchClient> recalculate =
          client -> bench.rollups(client, hour(hours)).recalculate(rollup, from, until);
      change(inPeriod);
      if (history.random.nextBoolean()) {
        Relay.overtaken(
            bench.engine,
            history.someRequest(),
            () -> {
              change(inPeriod);
              recalculate.accept(bench.client);
            },
            recalculate);
      } else if (Interception.killed(bench, Interception.nthWrite(1), recalculate)) {
        assertThat(till.totals(rollup.search()))
            .as("%s", history)
            .containsAllEntriesOf(Till.totals(till.all().stream().filter(inPeriod).toList()));
        bench.rollups(finished).run(rollup);
      }
      rolledUp.removeIf(inPeriod);
      rolledUp.addAll(till.all().stream().filter(inPeriod).toList());
    }

    /** The source loses all that has been rolled up. */
    private void trim() {
      till.delete(
          till.all().stream()
              .filter(purchase -> purchase.placed().isBefore(finished))
              .map(Purchase::id)
              .toArray(String[]::new));
    }

    private void follow() {
      Instant checkpoint = bench.rollups(finished).checkpoint(rollup).orElseThrow();
      rolledUp.addAll(
          unfinished().filter(purchase -> purchase.placed().isBefore(checkpoint)).toList());
      finished = checkpoint;
    }

    private Stream<Purchase> unfinished() {
      return till.all().stream().filter(purchase -> !purchase.placed().isBefore(finished));
    }

    private void check() {
      follow();
      assertThat(till.totals(rollup.search())).as("%s", history).isEqualTo(Till.totals(rolledUp));
      assertThat(till.totals(rollup.search().withLiveSource()))
          .as("live: %s", history)
          .isEqualTo(Till.totals(Stream.concat(rolledUp.stream(), unfinished()).toList()));
    }
  }
}
