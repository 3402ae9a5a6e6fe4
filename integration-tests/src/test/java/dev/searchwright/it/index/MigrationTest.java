package dev.searchwright.it.index;

import static dev.searchwright.it.index.ItemFields.ITEM;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.searchwright.client.Migration;
import dev.searchwright.client.MigrationOptions;
import dev.searchwright.client.MigrationPlan;
import dev.searchwright.client.MigrationPlan.Action;
import dev.searchwright.client.MigrationProgress;
import dev.searchwright.client.MigrationProgress.Step;
import dev.searchwright.client.SearchClient;
import dev.searchwright.client.WriteOptions;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineKind;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.it.engine.NotOn;
import dev.searchwright.search.Index;
import dev.searchwright.value.Mismatch;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;

/** Migrations that need a new index. */
class MigrationTest {
  @EngineTest
  void aPlainIndexBecomesAnAliasOfACopyAndItsDataStays(Engine engine) {
    SearchClient client = engine.client();
    Index<Item> items = Item.oldIndex(engine, "'number_of_shards':2,'max_result_window':10", 30);
    JsonNode before = Raw.describe(engine, items);
    List<MigrationProgress> progress = new ArrayList<>();

    MigrationPlan plan = client.planMigration(items);
    assertThat(Raw.describe(engine, items)).isEqualTo(before);
    Migration done = client.migrate(items, MigrationOptions.defaults().onProgress(progress::add));

    assertThat(plan.action()).isEqualTo(Action.NEW_INDEX);
    assertThat(plan.changes()).map(Mismatch::path).containsExactlyInAnyOrder("name", "stock");
    assertThat(done.plan()).isEqualTo(plan);
    assertThat(done.documents()).isEqualTo(30);
    assertThat(progress)
        .contains(new MigrationProgress(Step.COPYING, 30, 30))
        .map(MigrationProgress::step)
        .isSorted()
        .endsWith(Step.SWITCHING);
    assertThat(client.verify(items)).isEmpty();
    assertThat(client.count(items.search().where(ITEM.name.match("number").and(ITEM.stock.lt(10)))))
        .isEqualTo(10);
    assertThat(Raw.describe(engine, items).path("aliases").properties())
        .map(Map.Entry::getKey)
        .containsExactly(items.indexName());
    assertThat(Raw.family(engine, items))
        .containsExactlyInAnyOrder(done.newIndexes().get(0), done.oldIndexes().get(0));
    assertThat(client.stream(ITEM.index(done.oldIndexes().get(0)).search().size(10)))
        .containsExactlyInAnyOrderElementsOf(Item.many(30));
    assertThat(client.index(items, new Item("new", "", 1)).id()).isEqualTo("new");
    assertThat(client.migrate(items).plan().action()).isEqualTo(Action.NOTHING);
  }

  @EngineTest
  void aliasesSettingsRoutingAndUnknownMembersSurvive(Engine engine) {
    String name = engine.newIndexName("alias");
    Index<Item> old =
        Raw.create(
            engine,
            ITEM,
            """
        {'settings':{'number_of_shards':3,'refresh_interval':'7s','analysis':{'analyzer':{'mine':{'tokenizer':'standard'}}}},
         'aliases':{'%s':{'is_write_index':true},'%<s-north':{'filter':{'term':{'tenant':'north'}},'routing':'north'}},
         'mappings':{'dynamic':false,'_meta':{'owner':'us'},'_routing':{'required':true},
           'properties':{%s,'tenant':{'type':'keyword'},'memo':{'type':'text','analyzer':'mine'}}}}"""
                .formatted(name, Item.OLD_FIELDS));
    String source =
        "{'id':'a','name':'An é item','stock':'7','tenant':'north','price':12345678901234567.890,'loose':{'x':[1,'two']}}";
    Raw.call(engine, "PUT", name + "/_doc/a?routing=north", source);
    JsonNode before = Raw.describe(engine, old);

    Migration done = engine.client().migrate(ITEM.index(name));

    JsonNode after = Raw.describe(engine, ITEM.index(name));
    for (String pointer :
        List.of(
            "/aliases",
            "/mappings/_meta",
            "/mappings/_routing",
            "/mappings/dynamic",
            "/mappings/properties/memo",
            "/settings/index.refresh_interval",
            "/settings/index.number_of_shards",
            "/settings/index.analysis.analyzer.mine.tokenizer")) {
      assertThat(after.at(pointer)).as(pointer).isEqualTo(before.requiredAt(pointer));
    }
    assertThat(done.oldIndexes()).containsExactly(old.indexName());
    assertThat(done.plan().toString())
        .contains("tenant", "memo", "index.refresh_interval", "dynamic stays false");
    assertThat(Raw.text(engine, name + "-north/_source/a")).isEqualTo(source.replace('\'', '"'));
    assertThat(engine.client().count(ITEM.index(name + "-north").search().where(ITEM.stock.eq(7))))
        .isEqualTo(1);
  }

  @EngineTest
  void writesAndDeletesAtEachStepReachTheNewIndex(Engine engine) {
    SearchClient client = engine.client();
    Index<Item> items = Item.oldAlias(engine, "'number_of_shards':2", 3000);
    Map<String, Item> expected =
        Item.many(3000).stream().collect(Collectors.toMap(Item::id, item -> item));
    Random random = new Random(7);
    MigrationOptions meddling =
        MigrationOptions.defaults()
            .onProgress(
                progress -> {
                  for (int i = 0; i < 4 && progress.step() != Step.SWITCHING; i++) {
                    Item written = new Item("i" + random.nextInt(4000), progress.toString(), i);
                    client.index(items, written);
                    expected.put(written.id(), written);
                    String deleted = i == 0 ? written.id() : "i" + random.nextInt(4000);
                    client.delete(items, deleted);
                    expected.remove(deleted);
                  }
                });

    client.migrate(items, meddling);

    assertThat(client.stream(items.search()).collect(Collectors.toMap(Item::id, item -> item)))
        .isEqualTo(expected);
  }

  @EngineTest
  void writersAndReadersThatNeverPauseLoseAndMissNothing(Engine engine) {
    Index<Item> items = Item.oldAlias(engine, "", 2000);
    try (Traffic traffic = Traffic.writingAndCounting(engine.client(), items, 2000)) {
      engine.client().migrate(items);
      traffic.assertNothingIsLost();
    }
  }

  @EngineTest
  void theyLoseAndMissNothingAsAPlainIndexGivesUpItsName(Engine engine) {
    Index<Item> items = Item.oldIndex(engine, "'number_of_shards':2", 200);
    try (Traffic traffic = Traffic.writingAndCounting(engine.client(), items, 200)) {
      engine.client().migrate(items);
      traffic.assertNothingIsLost();
    }
  }

  @EngineTest
  void aDocumentThatChangesItsRoutingIsThereOnce(Engine engine) {
    SearchClient client = engine.client();
    Index<Item> items = Item.oldAlias(engine, "'number_of_shards':3", 0);
    Item item = new Item("a", "", 1);
    client.index(items, item, WriteOptions.defaults().routing("1"));

    client.migrate(
        items,
        at(
            Step.CHECKING,
            () -> {
              client.delete(items, "a", WriteOptions.defaults().routing("1"));
              client.index(items, item, WriteOptions.defaults().routing("2"));
            }));

    assertThat(client.count(items.search())).isEqualTo(1);
    assertThat(client.get(items, "a", "2")).contains(item);
  }

  @EngineTest
  void whatTheIndexGainsDuringTheCopyIsKept(Engine engine) {
    Index<Item> items = Item.oldIndex(engine, "", 1);

    engine
        .client()
        .migrate(
            items,
            at(
                Step.CHECKING,
                () -> {
                  Raw.call(
                      engine, "PUT", items + "/_mapping", "{'properties':{'late':{'type':'ip'}}}");
                  Raw.call(engine, "PUT", items + "/_settings", "{'max_terms_count':77}");
                  Raw.call(engine, "PUT", items + "/_alias/" + items + "-late", "{}");
                }));

    assertThat(Raw.json(Raw.describe(engine, items)))
        .contains("'late':{'type':'ip'}", "'index.max_terms_count':'77'", items + "-late")
        .doesNotContain("blocks");
  }

  @EngineTest
  void aFieldThatIsMappedDuringTheCopyFindsItsDocuments(Engine engine) {
    for (String dynamic : List.of("false", "strict", "true")) {
      assertALateFieldIsSearchable(engine, dynamic, Step.CHECKING);
    }
  }

  @EngineTest
  void aFieldThatIsMappedBetweenThePlanAndTheCopyFindsItsDocuments(Engine engine) {
    assertALateFieldIsSearchable(engine, "false", Step.CREATING);
  }

  private static void assertALateFieldIsSearchable(Engine engine, String dynamic, Step step) {
    Index<Item> items = Item.oldIndex(engine, "", 1);
    Raw.call(engine, "PUT", items + "/_mapping", "{'dynamic':'" + dynamic + "'}");
    Runnable late =
        () -> {
          Raw.call(engine, "PUT", items + "/_mapping", "{'properties':{'late':{'type':'ip'}}}");
          Raw.call(engine, "PUT", items + "/_doc/new", "{'late':'10.1.2.3'}");
        };

    engine.client().migrate(items, at(step, late));

    String range = "{'query':{'term':{'late':'10.0.0.0/8'}}}";
    assertThat(Raw.call(engine, "POST", items + "/_count", range).path("count").asLong())
        .as(dynamic)
        .isOne();
  }

  @EngineTest
  void noPipelineRunsOnTheCopy(Engine engine) {
    Index<Item> items = Item.oldIndex(engine, "", 2);
    // A write through a pipeline that does not exist fails.
    Raw.call(
        engine,
        "PUT",
        items + "/_settings",
        "{'default_pipeline':'absent','final_pipeline':'absent'}");

    assertThat(engine.client().migrate(items).documents()).isEqualTo(2);

    assertThat(Raw.json(Raw.describe(engine, items)))
        .contains("'index.default_pipeline':'absent'", "'index.final_pipeline':'absent'");
  }

  @EngineTest
  void anIndexThatWasClosedToWritesStaysSo(Engine engine) {
    Index<Item> items = Item.oldAlias(engine, "", 2);
    engine.call("PUT", items + "/_block/write", null);

    assertThat(engine.client().migrate(items).documents()).isEqualTo(2);

    assertThat(Raw.describe(engine, items).at("/settings/index.blocks.write").asText())
        .isEqualTo("true");
  }

  @EngineTest
  @NotOn(value = EngineKind.ELASTICSEARCH, because = "it has no segment replication")
  void anIndexThatReplicatesSegmentsIsReadFromItsPrimaries(Engine engine) {
    Index<Item> items = Item.oldAlias(engine, "'replication.type':'SEGMENT'", 5);

    assertThat(engine.client().migrate(items).documents()).isEqualTo(5);
  }

  @EngineTest
  void eachIndexOfARolloverAliasIsReplaced(Engine engine) {
    Index<Item> items = ITEM.index(engine.newIndexName("rolling"));
    for (int i = 1; i <= 2; i++) {
      Raw.call(
          engine,
          "PUT",
          items + "-00000" + i,
          "{'aliases':{'%s':{'is_write_index':%s}},'mappings':{'properties':{%s}}}"
              .formatted(items, i == 2, Item.OLD_FIELDS));
      engine.add(ITEM.index(items + "-00000" + i), Item.many(i));
    }

    assertThat(engine.client().migrate(items).newIndexes()).hasSize(2);

    assertThat(engine.client().rollOver(items)).endsWith("-000003");
    assertThat(engine.client().count(items.search())).isEqualTo(3);
    assertThat(engine.client().verify(items)).isEmpty();
  }

  static MigrationOptions at(Step step, Runnable action) {
    return MigrationOptions.defaults()
        .onProgress(
            progress -> {
              if (progress.step() == step) {
                action.run();
              }
            });
  }
}
