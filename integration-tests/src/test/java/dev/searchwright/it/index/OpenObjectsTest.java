package dev.searchwright.it.index;

import static dev.searchwright.it.index.HostFields.HOST;
import static org.assertj.core.api.Assertions.assertThat;

import dev.searchwright.Dialect;
import dev.searchwright.annotation.Document;
import dev.searchwright.annotation.FieldAlias;
import dev.searchwright.annotation.Mapping;
import dev.searchwright.annotation.Open;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.search.Index;
import dev.searchwright.value.Mismatch;
import java.util.List;
import java.util.Map;

/** Verifying and updating aliases, open maps and passed parameters. */
class OpenObjectsTest {
  @Document(index = "hosts", name = "Host")
  @FieldAlias(name = "hostname", path = "name")
  record Host(
      String name,
      @Open Map<String, String> labels,
      @Open Map<String, Object> facts,
      @Mapping(ignoreMalformed = true) Integer port) {}

  private static final Host ONE =
      new Host(
          "a", Map.of("zone", "North 1", "k8s.app", "x"), Map.of("os", "Linux 6", "cores", 2), 1);

  @EngineTest
  void anIndexOfTheClassStaysCleanAsKeysCome(Engine engine) {
    Index<Host> hosts = engine.load(HOST, List.of(ONE));

    assertThat(engine.client().verify(hosts)).isEmpty();
    assertThat(engine.client().planMigration(hosts).changes()).isEmpty();
  }

  @EngineTest
  void anUpdateOpensObjectsAndAddsTheirTemplates(Engine engine) {
    Index<Host> hosts =
        Raw.create(
            engine,
            HOST,
            """
        {'mappings':{'dynamic':'strict','dynamic_templates':[{'theirs':{'match':'ip','mapping':{'type':'ip'}}}],
          'properties':{'name':{'type':'keyword'},'facts':{'type':'object'},'port':{'type':'integer'}}}}""");
    assertThat(engine.client().verify(hosts))
        .map(Mismatch::path)
        .containsExactlyInAnyOrder("labels", "facts.*", "port", "hostname");

    engine.client().updateMapping(hosts);
    engine.add(hosts, List.of(ONE));

    assertThat(engine.client().verify(hosts)).isEmpty();
    assertThat(Raw.json(Raw.describe(engine, hosts))).contains("theirs");
    assertFound(engine, hosts);
  }

  @EngineTest
  void keysThatTheEngineGuessedWrongAreReportedAndMigrated(Engine engine) {
    Index<Host> hosts =
        Raw.withFields(
            engine,
            HOST,
            "'name':{'type':'keyword'},'facts':{'properties':{'os':{'type':'keyword'}}}");
    engine.add(hosts, List.of(ONE));
    assertThat(engine.client().verify(hosts))
        .map(Mismatch::path)
        .contains("labels.*", "labels.zone", "labels.k8s.app", "facts.os");

    engine.client().migrate(hosts);

    assertThat(engine.client().verify(hosts)).isEmpty();
    assertFound(engine, hosts);
  }

  @EngineTest
  void anObjectThatInheritsItsOpennessNeedsNoChange(Engine engine) {
    Index<Host> hosts =
        Raw.create(
            engine,
            HOST,
            HOST.mappingJson(Dialect.OPENSEARCH)
                .replaceAll(",\"dynamic\":\"?true\"?|\"dynamic\":\"strict\",", ""));

    assertThat(Raw.json(Raw.describe(engine, hosts))).doesNotContain("'dynamic':");
    assertThat(engine.client().planMigration(hosts).changes()).isEmpty();
  }

  private static void assertFound(Engine engine, Index<Host> hosts) {
    assertThat(
            engine
                .client()
                .count(
                    hosts
                        .search()
                        .where(HOST.labels.key("zone").eq("North 1"))
                        .where(HOST.facts.key("os").asKeyword().eq("Linux 6"))
                        .where(HOST.hostname.eq("a"))))
        .isOne();
  }
}
