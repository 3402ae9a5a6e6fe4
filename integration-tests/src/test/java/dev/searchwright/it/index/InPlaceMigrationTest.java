package dev.searchwright.it.index;

import static dev.searchwright.it.index.TitledFields.TITLED;
import static dev.searchwright.it.index.TunedFields.TUNED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import com.fasterxml.jackson.databind.JsonNode;
import dev.searchwright.annotation.Completion;
import dev.searchwright.annotation.DateTime;
import dev.searchwright.annotation.Document;
import dev.searchwright.annotation.Mapping;
import dev.searchwright.annotation.NumberType;
import dev.searchwright.annotation.Numeric;
import dev.searchwright.annotation.Open;
import dev.searchwright.annotation.Text;
import dev.searchwright.client.Migration;
import dev.searchwright.client.MigrationOptions;
import dev.searchwright.client.MigrationPlan.Action;
import dev.searchwright.client.MigrationProgress;
import dev.searchwright.client.MigrationProgress.Step;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.search.Index;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;

/** Migrations that keep the index, and the settings that decide whether one can. */
class InPlaceMigrationTest {
  private static final String BEFORE =
      "'title':{'type':'text'},'code':{'type':'keyword','ignore_above':2}";

  @Document(index = "titled", name = "Titled")
  record Titled(@Text(keyword = true, fielddata = true) String title, String code, Integer added) {}

  @Document(
      index = "tuned",
      name = "Tuned",
      settings = "index/tuned.json",
      parameters = "{'date_detection': true, '_meta': {'v': 2}}")
  record Tuned(
      @Text(analyzer = "mine") @Mapping(parameters = "{'norms': true, 'store': false}")
          String title,
      @Mapping(docValues = false) String code,
      @Numeric(NumberType.HALF_FLOAT) @Mapping(nullValue = "0.1") Float half,
      @Open Map<String, Long> counters,
      @Completion String hint,
      @DateTime(format = "yyyy-MM-dd") LocalDate day) {}

  @EngineTest
  void oldDocumentsAreFoundByNewSubFieldsAndLimits(Engine engine) {
    Index<Titled> titled = withOneDocument(engine);
    JsonNode uuid = Raw.describe(engine, titled).at("/settings/index.uuid");

    Migration done = engine.client().migrate(titled);

    assertThat(done.plan().action()).isEqualTo(Action.IN_PLACE);
    assertThat(done.writesRefused()).isZero();
    assertThat(Raw.describe(engine, titled).at("/settings/index.uuid")).isEqualTo(uuid);
    assertFits(engine, titled);
  }

  @EngineTest
  void aSecondCallFinishesARewrite(Engine engine) {
    Index<Titled> titled = withOneDocument(engine);
    assertThatIllegalStateException()
        .isThrownBy(
            () ->
                engine
                    .client()
                    .migrate(
                        titled,
                        MigrationTest.at(
                            Step.REWRITING,
                            () -> {
                              throw new IllegalStateException();
                            })));

    assertThat(engine.client().migrate(titled).documents()).isEqualTo(1);

    assertFits(engine, titled);
  }

  @EngineTest
  void aRewriteLeavesANewerWriteAlone(Engine engine) {
    Index<Titled> titled = withOneDocument(engine);

    engine
        .client()
        .migrate(
            titled,
            MigrationOptions.defaults()
                .onProgress(
                    progress -> {
                      if (progress.equals(new MigrationProgress(Step.REWRITING, 0, 1))) {
                        Raw.call(engine, "PUT", titled + "/_doc/a", "{'title':'Newer'}");
                      }
                    }));

    assertThat(engine.client().get(titled, "a").orElseThrow().title()).isEqualTo("Newer");
  }

  @EngineTest
  void aMissingIndexIsCreatedAndThenNeedsNothing(Engine engine) {
    Index<Tuned> tuned = TUNED.index(engine.newIndexName("life"));

    assertThat(engine.client().planMigration(tuned).action()).isEqualTo(Action.CREATE);
    assertThat(engine.client().migrate(tuned).newIndexes()).containsExactly(tuned.indexName());

    assertThat(engine.client().planMigration(tuned).changes()).isEmpty();
  }

  @EngineTest
  void aDynamicSettingChangesInPlace(Engine engine) {
    Index<Tuned> tuned = engine.load(TUNED, List.of());
    Raw.call(engine, "PUT", tuned + "/_settings", "{'refresh_interval':'1s'}");

    assertThat(engine.client().migrate(tuned).plan().action()).isEqualTo(Action.IN_PLACE);

    assertThat(Raw.describe(engine, tuned).at("/settings/index.refresh_interval").asText())
        .isEqualTo("5s");
  }

  @EngineTest
  void anotherAnalyzerOrShardCountNeedsANewIndex(Engine engine) {
    Index<Tuned> tuned =
        Raw.create(
            engine,
            TUNED,
            """
        {'settings':{'analysis':{'analyzer':{'mine':{'tokenizer':'standard','filter':['lowercase']}}}},
         'mappings':{'_meta':{'by':'us'},'properties':{'title':{'type':'text','analyzer':'mine'}}}}""");
    Raw.call(engine, "PUT", tuned + "/_doc/a", "{'title':'Wi-Fi'}");

    Migration done = engine.client().migrate(tuned);

    assertThat(done.plan().action()).isEqualTo(Action.NEW_INDEX);
    assertThat(Raw.json(Raw.describe(engine, tuned)))
        .contains("'index.number_of_shards':'2'", "'by':'us'", "'v':2")
        .doesNotContain("lowercase");
    assertThat(engine.client().count(tuned.search().where(TUNED.title.match("fi")))).isZero();
    assertThat(engine.client().count(tuned.search().where(TUNED.title.match("Wi-Fi")))).isOne();
    assertThat(engine.client().planMigration(tuned).changes()).isEmpty();
  }

  private static Index<Titled> withOneDocument(Engine engine) {
    Index<Titled> titled = Raw.withFields(engine, TITLED, BEFORE);
    Raw.call(engine, "PUT", titled + "/_doc/a", "{'title':'Old one','code':'long'}");
    return titled;
  }

  private static void assertFits(Engine engine, Index<Titled> titled) {
    assertThat(engine.client().verify(titled)).isEmpty();
    assertThat(
            engine
                .client()
                .count(
                    titled
                        .search()
                        .where(TITLED.title.keyword.eq("Old one").and(TITLED.code.eq("long")))))
        .isOne();
    assertThat(engine.client().planMigration(titled).action()).isEqualTo(Action.NOTHING);
    assertThat(Raw.describe(engine, titled).at("/mappings/_meta")).isEmpty();
  }
}
