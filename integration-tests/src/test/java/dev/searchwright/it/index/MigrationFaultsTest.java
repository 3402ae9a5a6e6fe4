package dev.searchwright.it.index;

import static dev.searchwright.it.index.ItemFields.ITEM;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.searchwright.SearchException;
import dev.searchwright.client.Migration;
import dev.searchwright.client.MigrationOptions;
import dev.searchwright.client.MigrationPlan.Action;
import dev.searchwright.client.MigrationProgress.Step;
import dev.searchwright.client.SearchClient;
import dev.searchwright.fixtures.client.Exchange;
import dev.searchwright.fixtures.client.FaultProxy;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.search.Index;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;

/** Migrations that fail, die or meet each other. */
class MigrationFaultsTest {
  private static final MigrationOptions HASTY =
      MigrationOptions.defaults().takeOverAfter(Duration.ZERO);

  /** Each request that changes the cluster, by its method, path and body. */
  private static final List<String> STEPS =
      List.of(
          "PUT /[^/]*\\?? .*-migrating.*",
          ".*/_(reindex|bulk).*",
          ".*-blocks-writes.*",
          ".*/_block/write.*",
          ".*/_clone/.*",
          ".*remove_index.*");

  @EngineTest
  void aSecondCallFinishesAfterADeathAtEachStep(Engine engine) {
    for (String step : STEPS) {
      Index<Item> items = Item.oldIndex(engine, "", 5);
      AtomicBoolean dead = new AtomicBoolean();
      try (FaultProxy proxy =
              new FaultProxy(
                  engine.uri(),
                  exchange -> {
                    if (dead.get()) {
                      exchange.reset();
                    } else if (describe(exchange).matches(step)) {
                      dead.set(true);
                      exchange.resetAfter();
                    } else {
                      exchange.pass();
                    }
                  });
          SearchClient dying =
              SearchClient.builder(proxy.uri()).retries(0, Duration.ofMillis(1)).build()) {
        assertThatThrownBy(() -> dying.migrate(items), step)
            .isInstanceOf(SearchException.class)
            .hasMessageContaining("called again");
      }
      assertThat(engine.client().count(items.search())).as(step).isEqualTo(5);

      engine.client().migrate(items, HASTY);

      assertMigrated(engine, items, 5);
    }
  }

  @EngineTest
  void aLostReplyToTheSwitchIsFoundOut(Engine engine) {
    Index<Item> items = Item.oldIndex(engine, "", 5);
    try (FaultProxy proxy =
            new FaultProxy(
                engine.uri(),
                exchange -> {
                  if (describe(exchange).contains("remove_index")) {
                    exchange.resetAfter();
                  } else {
                    exchange.pass();
                  }
                });
        SearchClient client = SearchClient.connect(proxy.uri())) {
      assertThat(client.migrate(items).documents()).isEqualTo(5);
    }
    assertMigrated(engine, items, 5);
  }

  @EngineTest
  void aDocumentThatDoesNotFitLeavesTheOldIndexAsItWas(Engine engine) {
    Index<Item> items = Item.oldIndex(engine, "", 5);
    Raw.call(engine, "PUT", items + "/_doc/odd", "{'stock':'plenty'}");

    assertUndone(engine, items, MigrationOptions.defaults(), "was undone", "odd", "stock");
  }

  @EngineTest
  void aMisfitThatComesLastLiftsTheBlockAgain(Engine engine) {
    Index<Item> items = Item.oldIndex(engine, "", 5);

    assertUndone(
        engine,
        items,
        MigrationTest.at(
            Step.CHECKING,
            () -> Raw.call(engine, "PUT", items + "/_doc/odd", "{'stock':'plenty'}")),
        "was undone",
        "odd");
  }

  @EngineTest
  void aWritePastTheBlockIsNotLost(Engine engine) {
    Index<Item> items = Item.oldIndex(engine, "", 5);

    assertUndone(
        engine,
        items,
        MigrationTest.at(
            Step.SWITCHING,
            () -> {
              Raw.call(engine, "PUT", items + "/_settings", "{'blocks.write':false}");
              engine.client().delete(items, "i0");
            }),
        "although it was blocked");
  }

  @EngineTest
  void anIndexWithoutWholeDocumentsIsNotCopied(Engine engine) {
    Index<Item> items =
        Raw.create(
            engine,
            ITEM,
            "{'mappings':{'_source':{'excludes':['name']},'properties':{"
                + Item.OLD_FIELDS
                + "}}}");

    assertUndone(engine, items, MigrationOptions.defaults(), "does not keep whole documents");
  }

  @EngineTest
  void ofSeveralCallersOneCopiesAndTheOthersWait(Engine engine) {
    Index<Item> items = Item.oldIndex(engine, "", 50);
    MigrationOptions patient = MigrationOptions.defaults().takeOverAfter(Duration.ofMinutes(1));

    List<CompletableFuture<Migration>> calls =
        Stream.generate(
                () ->
                    CompletableFuture.supplyAsync(
                        () -> engine.client().migrate(items, patient),
                        task -> new Thread(task).start()))
            .limit(3)
            .toList();

    assertThat(calls)
        .map(call -> call.join().plan().action())
        .containsExactlyInAnyOrder(Action.NEW_INDEX, Action.NOTHING, Action.NOTHING);
    assertMigrated(engine, items, 50);
  }

  @EngineTest
  void aCallerThatWasOnlySlowFailsWithoutHarm(Engine engine) {
    for (Step step : List.of(Step.CATCHING_UP, Step.CHECKING, Step.SWITCHING)) {
      Index<Item> items = Item.oldIndex(engine, "", 5);

      assertThatThrownBy(
              () ->
                  engine
                      .client()
                      .migrate(
                          items,
                          MigrationTest.at(step, () -> engine.client().migrate(items, HASTY))))
          .as("%s", step)
          .hasMessageContaining("taken over");

      assertMigrated(engine, items, 5);
    }
  }

  private static String describe(Exchange exchange) {
    return exchange.method
        + " "
        + exchange.path
        + " "
        + new String(exchange.body, StandardCharsets.UTF_8).replace('\n', ' ');
  }

  private static void assertUndone(
      Engine engine, Index<Item> items, MigrationOptions options, String... message) {
    JsonNode before = Raw.describe(engine, items);

    assertThatThrownBy(() -> engine.client().migrate(items, options))
        .isInstanceOf(SearchException.class)
        .hasMessageContainingAll(message);

    assertThat(Raw.describe(engine, items)).isEqualTo(before);
    assertThat(Raw.family(engine, items)).containsExactly(items.indexName());
    assertThat(engine.client().index(items, new Item("after", "", 1)).id()).isEqualTo("after");
  }

  private static void assertMigrated(Engine engine, Index<Item> items, int count) {
    assertThat(engine.client().verify(items)).isEmpty();
    assertThat(engine.client().stream(items.search()))
        .containsExactlyInAnyOrderElementsOf(Item.many(count));
    assertThat(Raw.family(engine, items)).as("the new index and the old data").hasSize(2);
    assertThat(engine.client().delete(items, "i0")).isTrue();
  }
}
