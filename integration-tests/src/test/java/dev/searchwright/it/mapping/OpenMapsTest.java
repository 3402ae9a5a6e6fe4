package dev.searchwright.it.mapping;

import static dev.searchwright.it.mapping.HostFields.HOST;
import static dev.searchwright.it.mapping.MeterFields.METER;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonAnyGetter;
import com.fasterxml.jackson.annotation.JsonAnySetter;
import dev.searchwright.annotation.DateTime;
import dev.searchwright.annotation.Document;
import dev.searchwright.annotation.Id;
import dev.searchwright.annotation.Nested;
import dev.searchwright.annotation.Open;
import dev.searchwright.annotation.Text;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineTest;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;

/** Maps whose values have one type, which the class's own dynamic templates keep to. */
class OpenMapsTest {
  record Disk(long size, @Text String label) {}

  @Document(index = "hosts", name = "Host")
  record Host(
      @Id String id,
      @Open Map<String, String> labels,
      @Open Map<String, BigDecimal> loads,
      @Open @Text(keyword = true) Map<String, List<String>> notes,
      @Open @DateTime(format = "dd.MM.yyyy") Map<String, LocalDate> checks,
      @Open Map<String, Disk> disks,
      @Open Map<String, Map<String, Integer>> ports,
      @Nested List<Map<String, Boolean>> flags) {}

  @Document(index = "meters", name = "Meter")
  record Meter(
      @Id String id,
      @Open Map<String, Object> notes,
      @JsonAnyGetter @JsonAnySetter Map<String, Long> readings) {}

  private static final List<Host> HOSTS =
      List.of(
          new Host(
              "a",
              Map.of("since", "2020-01-01", "app.name", "web"),
              Map.of("cpu", BigDecimal.ONE),
              Map.of("todo", List.of("Buy disks", "Reboot")),
              Map.of("fire", LocalDate.of(2024, 2, 1)),
              Map.of("root", new Disk(500, "Fast disk")),
              Map.of("tcp", Map.of("http", 80)),
              List.of(Map.of("up", true, "old", false), Map.of("up", false, "old", true))),
          new Host(
              "b",
              Map.of("since", "ever"),
              Map.of("cpu", new BigDecimal("1.5")),
              Map.of(),
              Map.of(),
              Map.of(),
              Map.of(),
              List.of(Map.of("up", true, "old", true))));

  private static Loaded<Host> hosts(Engine engine) {
    return Loaded.shared(engine, HOST, HOSTS);
  }

  @EngineTest
  void theIndexVerifies(Engine engine) {
    assertThat(engine.client().verify(hosts(engine).index())).isEmpty();
  }

  @EngineTest
  void documentsReadBack(Engine engine) {
    assertThat(hosts(engine).get("a")).isEqualTo(HOSTS.get(0));
  }

  @EngineTest
  void aStringIsAKeywordEvenIfItLooksLikeADate(Engine engine) {
    assertThat(hosts(engine).keys(HOST.labels.key("since"))).containsExactly("2020-01-01", "ever");
  }

  @EngineTest
  void aKeyMayHaveDots(Engine engine) {
    assertThat(hosts(engine).ids(HOST.labels.key("app.name").eq("web"))).containsExactly("a");
  }

  @EngineTest
  void aFractionIsKeptAfterAWholeFirstValue(Engine engine) {
    assertThat(hosts(engine).ids(HOST.loads.key("cpu").gt(1.2))).containsExactly("b");
  }

  @EngineTest
  void annotationsMapTheValues(Engine engine) {
    assertThat(
            hosts(engine)
                .ids(
                    HOST.notes
                        .key("todo")
                        .match("disks")
                        .and(HOST.notes.key("todo").keyword.eq("Reboot"))))
        .containsExactly("a");
  }

  @EngineTest
  void datesHaveTheirFormat(Engine engine) {
    assertThat(hosts(engine).ids(HOST.checks.key("fire").eq(LocalDate.of(2024, 2, 1))))
        .containsExactly("a");
  }

  @EngineTest
  void valuesMayBeObjects(Engine engine) {
    assertThat(
            hosts(engine)
                .ids(
                    HOST.disks
                        .key("root")
                        .size
                        .gt(100)
                        .and(HOST.disks.key("root").label.match("fast"))))
        .containsExactly("a");
  }

  @EngineTest
  void valuesMayBeMaps(Engine engine) {
    assertThat(hosts(engine).ids(HOST.ports.key("tcp").key("http").eq(80))).containsExactly("a");
  }

  @EngineTest
  void nestedMapsMatchOneAtATime(Engine engine) {
    assertThat(
            hosts(engine)
                .ids(HOST.flags.any(flag -> flag.key("up").eq(true).and(flag.key("old").eq(true)))))
        .containsExactly("b");
  }

  @EngineTest
  void aTypedAnyGetterLeavesAnUntypedMapBesideItAlone(Engine engine) {
    Loaded<Meter> meters =
        Loaded.shared(
            engine, METER, List.of(new Meter("a", Map.of("by", "Ann"), Map.of("gas", 7L))));
    assertThat(
            meters.ids(
                METER.readings.key("gas").eq(7).and(METER.notes.key("by").asKeyword().eq("Ann"))))
        .containsExactly("a");
  }

  @EngineTest
  void aMapExistsIfItHasAKey(Engine engine) {
    assertThat(hosts(engine).ids(HOST.disks.exists())).containsExactly("a");
  }

  @EngineTest
  void aKeyThatNoDocumentHasMatchesNothing(Engine engine) {
    assertThat(hosts(engine).ids(HOST.checks.key("flood").lt(LocalDate.of(2030, 1, 1)))).isEmpty();
  }

  @EngineTest
  void aKeyThatNoDocumentHasCanBeSortedBy(Engine engine) {
    assertThat(hosts(engine).idsBy(HOST.loads.key("gpu").desc())).hasSize(2);
  }

  @EngineTest
  void aSelectedKeyGivesItsValue(Engine engine) {
    var name = HOST.labels.key("app.name");
    var search = hosts(engine).index().search().where(HOST.id.eq("a")).select(name);
    assertThat(engine.client().search(search).hits().get(0).row().get(HOST.labels.key("app.name")))
        .contains("web");
  }
}
