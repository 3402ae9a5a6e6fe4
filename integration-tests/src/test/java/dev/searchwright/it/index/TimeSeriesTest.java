package dev.searchwright.it.index;

import static dev.searchwright.it.index.LineFields.LINE;
import static dev.searchwright.it.index.RichLineFields.RICH_LINE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.searchwright.annotation.Document;
import dev.searchwright.annotation.Text;
import dev.searchwright.client.SearchClient;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineKind;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.it.engine.NotOn;
import dev.searchwright.it.engine.Relay;
import dev.searchwright.search.Index;
import dev.searchwright.value.Mismatch;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.AfterEach;

class TimeSeriesTest {
  private static final String SLIM = "its slim build has no data stream API";
  private static final Instant NOON = Instant.parse("2024-05-06T12:00:00Z");

  @Document(index = "lines", name = "Line")
  record Line(@JsonProperty("@timestamp") Instant time, @Text String message) {}

  @Document(index = "rich-lines", name = "RichLine")
  record RichLine(
      @JsonProperty("@timestamp") Instant time,
      @Text(keyword = true) String message,
      String level) {}

  @EngineTest
  @NotOn(value = EngineKind.ELASTICSEARCH, because = SLIM)
  void aFieldThatIsAddedToAStreamOutlivesARollover(Engine engine) {
    SearchClient client = engine.client();
    Index<RichLine> rich = RICH_LINE.index(stream(engine).indexName());
    assertThat(client.verify(rich))
        .map(Mismatch::index)
        .contains("the template searchwright-" + rich)
        .hasSize(4);

    client.updateMapping(rich);
    assertThat(client.rollOver(rich)).endsWith("-000002");
    engine.add(rich, List.of(new RichLine(NOON, "New", "warn")));

    assertThat(client.verify(rich)).isEmpty();
    assertThat(client.count(rich.search())).isEqualTo(2);
    assertThat(client.count(rich.search().where(RICH_LINE.level.eq("warn")))).isOne();
  }

  @EngineTest
  @NotOn(value = EngineKind.ELASTICSEARCH, because = SLIM)
  void aMigrationChangesAStreamAndItsTemplate(Engine engine) {
    Index<RichLine> rich = RICH_LINE.index(stream(engine).indexName());
    engine.client().rollOver(rich);

    engine.client().migrate(rich);
    engine.client().rollOver(rich);

    assertThat(engine.client().verify(rich)).isEmpty();
    assertThat(engine.client().count(rich.search().where(RICH_LINE.message.keyword.eq("Old line"))))
        .isOne();
  }

  @EngineTest
  @NotOn(value = EngineKind.ELASTICSEARCH, because = SLIM)
  void aMigrationCoversAnIndexThatRollsOverAsItStarts(Engine engine) {
    Index<RichLine> rich = RICH_LINE.index(stream(engine).indexName());

    boolean isOvertaken =
        Relay.overtaken(
            engine,
            request -> request.method().equals("PUT"),
            () -> engine.client().rollOver(rich),
            client -> client.migrate(rich));

    assertThat(isOvertaken).isTrue();
    assertThat(engine.client().verify(rich)).isEmpty();
  }

  @EngineTest
  @NotOn(value = EngineKind.ELASTICSEARCH, because = SLIM)
  void aStreamThatNeedsAnotherTypeGetsItAtTheNextRollover(Engine engine) {
    Index<Line> lines = LINE.index(engine.newIndexName("stream"));
    Raw.call(
        engine,
        "PUT",
        "_index_template/" + lines,
        "{'index_patterns':['"
            + lines
            + "'],'data_stream':{},'template':{'mappings':{'properties':{'message':{'type':'keyword'}}}}}");
    engine.call("PUT", "_data_stream/" + lines, null);
    assertThatThrownBy(() -> engine.client().migrate(lines))
        .hasMessageContaining("putTemplate and rollOver");

    engine.client().putTemplate(lines);

    assertThat(engine.client().verify(LINE.index(engine.client().rollOver(lines)))).isEmpty();
  }

  @EngineTest
  @NotOn(value = EngineKind.ELASTICSEARCH, because = SLIM)
  void aManagedTemplateIsCopiedRatherThanChanged(Engine engine) {
    Index<Line> lines = LINE.index(engine.newIndexName("stream"));
    Raw.call(
        engine,
        "PUT",
        "_index_template/" + lines,
        "{'index_patterns':['" + lines + "*'],'data_stream':{},'_meta':{'managed':true}}");
    engine.call("PUT", "_data_stream/" + lines, null);

    engine.client().updateMapping(lines);
    engine.client().rollOver(lines);

    assertThat(engine.client().verify(lines)).isEmpty();
    assertThat(engine.call("GET", "_index_template/" + lines, null).toString())
        .doesNotContain("message");
  }

  @EngineTest
  @NotOn(value = EngineKind.ELASTICSEARCH, because = SLIM)
  void deletingAStreamFreesItsName(Engine engine) {
    Index<Line> lines = stream(engine);

    assertThat(engine.client().deleteIndex(lines)).isTrue();

    assertThat(engine.client().deleteIndex(lines)).isFalse();
    engine.client().createIndex(lines);
    assertThat(engine.client().count(lines.search())).isZero();
  }

  @EngineTest
  void aStreamNeedsATimestampAndAFreeName(Engine engine) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> engine.client().createDataStream(ItemFields.ITEM))
        .withMessageContaining("@JsonProperty(\"@timestamp\")");
    assertThatThrownBy(() -> engine.client().createDataStream(engine.load(LINE, List.of())))
        .hasMessageContaining("already named");
  }

  @EngineTest
  void aTemplateMapsTheIndexesToCome(Engine engine) {
    SearchClient client = engine.client();
    String prefix = engine.newIndexName("daily");
    Index<RichLine> days = RICH_LINE.index(prefix + "-*");
    client.putTemplate(LINE.index(prefix + "-*"));
    assertThat(client.verify(days))
        .map(Mismatch::path)
        .containsExactlyInAnyOrder("level", "message.keyword");

    client.putTemplate(days);
    client.index(RICH_LINE.index(prefix + "-monday"), new RichLine(NOON, "a", "b"));

    assertThat(client.verify(days)).isEmpty();
    assertThat(client.deleteTemplate(days)).isTrue();
    assertThat(client.deleteTemplate(days)).isFalse();
  }

  @EngineTest
  void aNarrowerTemplateKeepsItsIndexes(Engine engine) {
    String prefix = engine.newIndexName("daily");
    engine.client().putTemplate(RICH_LINE.index(prefix + "-audit-*"));
    engine.client().putTemplate(LINE.index(prefix + "-*"));

    Index<RichLine> audit =
        engine.add(RICH_LINE.index(prefix + "-audit-1"), List.of(new RichLine(NOON, "a", "b")));

    assertThat(engine.client().verify(audit)).isEmpty();
  }

  @EngineTest
  void aFieldThatIsAddedToARolloverAliasReachesItsTemplate(Engine engine) {
    Index<RichLine> rich = RICH_LINE.index(engine.newIndexName("rolling"));
    engine.client().putTemplate(LINE.index(rich + "-*"));
    Raw.call(
        engine, "PUT", rich + "-000001", "{'aliases':{'" + rich + "':{'is_write_index':true}}}");

    engine.client().updateMapping(rich);

    assertThat(engine.client().verify(RICH_LINE.index(engine.client().rollOver(rich)))).isEmpty();
  }

  @AfterEach
  void deleteTemplates(Engine engine) {
    engine.deleteTemplates();
  }

  private static Index<Line> stream(Engine engine) {
    Index<Line> lines = LINE.index(engine.newIndexName("stream"));
    engine.client().createDataStream(lines);
    return engine.add(lines, List.of(new Line(NOON, "Old line")));
  }
}
