package dev.searchwright.it.pivot;

import static dev.searchwright.fixtures.summaries.PurchaseFields.PURCHASE;
import static dev.searchwright.fixtures.summaries.SpentPivot.PIVOT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.searchwright.client.SearchClient;
import dev.searchwright.fixtures.summaries.Purchase;
import dev.searchwright.fixtures.summaries.Spent;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.it.engine.Relay;
import dev.searchwright.pivot.PivotDefinition;
import dev.searchwright.pivot.PivotRunner;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;

/**
 * Seeded histories of writes, deletes, runs, crashes and two runners, against plain Java. A second
 * job shares the index.
 */
class PivotHistoriesTest {
  @EngineTest
  void afterEachRunTheDestinationEqualsTheSource(Engine engine) {
    for (int seed = 0; seed < History.SEEDS; seed++) {
      new Play(new History(engine, seed)).play();
    }
  }

  private static final class Play {
    private final History history;
    private final Till till;
    private final Bench bench;
    private final PivotDefinition<Purchase, Spent> pivot;
    private final List<Spent> neighbours;
    private Instant now = Purchase.NOON;

    /** Whether a document has left its group since a full pass last began and ended. */
    private boolean needsFullPass;

    Play(History history) {
      this.history = history;
      this.till = history.till;
      this.bench = till.bench;
      var shared = till.pivot(PIVOT);
      this.pivot = shared.where(PURCHASE.shop.eq("north"));
      add(25);
      bench.pivots(now).run(shared.named("south").where(PURCHASE.shop.eq("south")));
      this.neighbours = Spent.of(inShop("south"));
    }

    void play() {
      for (int step = 0; step < History.STEPS; step++) {
        change();
        switch (history.random.nextInt(4)) {
          case 0 -> finish(bench.client);
          case 1 -> crash();
          default -> race();
        }
      }
    }

    private void add(int count) {
      till.put(
          Stream.generate(() -> history.fresh(now, history.random.nextInt(12) == 0 ? null : now))
              .limit(count)
              .toArray(Purchase[]::new));
    }

    private void change() {
      add(history.random.nextInt(4));
      List<Purchase> some = history.some(purchase -> true);
      int kind = history.random.nextInt(4);
      history.note("change " + kind);
      switch (kind) {
        case 0 -> till.delete(some.stream().map(Purchase::id).toArray(String[]::new));
        case 1 ->
            till.put(
                some.stream()
                    .map(old -> history.purchase(old.id(), now, now))
                    .toArray(Purchase[]::new));
        default ->
            till.put(
                some.stream()
                    .map(
                        old ->
                            new Purchase(
                                old.id(),
                                old.customer(),
                                history.random.nextBoolean() ? "north" : "south",
                                old.amount() + 1,
                                now,
                                now))
                    .toArray(Purchase[]::new));
      }
      needsFullPass |= kind < 2;
      now = now.plusSeconds(60);
    }

    /** Runs or takes a step that covers all changes so far, and checks the destination. */
    private void finish(SearchClient client) {
      boolean isRun = history.random.nextBoolean();
      if (needsFullPass && !isRun) {
        now = now.plus(Duration.ofDays(1));
      }
      history.note(isRun ? "run" : "sync");
      needsFullPass = false;
      PivotRunner runner = bench.pivots(client, now);
      if (isRun) {
        runner.run(pivot);
      } else {
        runner.sync(pivot);
      }
      assertThat(bench.stored(pivot))
          .as("%s", history)
          .containsExactlyInAnyOrderElementsOf(expected());
    }

    private void crash() {
      history.note("crash");
      boolean wasNeeded = needsFullPass;
      if (Interception.killed(bench, history.someRequest(), this::finish)) {
        needsFullPass = wasNeeded;
      }
    }

    private void race() {
      history.note("race");
      // The runner that overtakes must not count on the first one's full pass.
      boolean wasNeeded = needsFullPass;
      Relay.overtaken(
          bench.engine,
          history.someRequest(),
          () -> {
            needsFullPass = wasNeeded;
            change();
            finish(bench.client);
          },
          this::finish);
    }

    private List<Spent> expected() {
      return Stream.concat(Spent.of(inShop("north")).stream(), neighbours.stream()).toList();
    }

    private List<Purchase> inShop(String shop) {
      return till.all().stream().filter(purchase -> purchase.shop().equals(shop)).toList();
    }
  }
}
