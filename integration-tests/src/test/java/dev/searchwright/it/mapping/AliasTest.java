package dev.searchwright.it.mapping;

import static dev.searchwright.it.mapping.AccessFields.ACCESS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.searchwright.annotation.DateTime;
import dev.searchwright.annotation.Document;
import dev.searchwright.annotation.FieldAlias;
import dev.searchwright.annotation.Id;
import dev.searchwright.annotation.Nested;
import dev.searchwright.annotation.Text;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineTest;
import java.time.LocalDate;
import java.util.List;

class AliasTest {
  @FieldAlias(name = "qty", path = "lines.quantity")
  record Line(int quantity) {}

  record Client(@Text(keyword = true) String name) {}

  @Document(index = "accesses", name = "Access")
  @FieldAlias(name = "@timestamp", path = "at")
  @FieldAlias(name = "user.name", path = "client.name.keyword", javaName = "user")
  @FieldAlias(name = "who", path = "client.name")
  record Access(
      @Id String id,
      @DateTime(format = "yyyy-MM-dd") LocalDate at,
      Client client,
      @Nested List<Line> lines) {}

  private static final List<Access> ACCESSES =
      List.of(
          new Access("a", LocalDate.of(2024, 3, 1), new Client("Ann Lee"), List.of(new Line(5))),
          new Access("b", LocalDate.of(2023, 3, 1), new Client("Bo"), List.of(new Line(1))));

  private static Loaded<Access> accesses(Engine engine) {
    return Loaded.shared(engine, ACCESS, ACCESSES);
  }

  @EngineTest
  void theIndexVerifies(Engine engine) {
    assertThat(engine.client().verify(accesses(engine).index())).isEmpty();
  }

  @EngineTest
  void anAliasIsMappedAsOne(Engine engine) {
    assertThat(accesses(engine).mapping(engine, "/properties/@timestamp"))
        .hasToString("{\"type\":\"alias\",\"path\":\"at\"}");
  }

  @EngineTest
  void anAliasTakesItsTargetsValues(Engine engine) {
    assertThat(accesses(engine).ids(ACCESS.timestamp.gt(LocalDate.of(2024, 1, 1))))
        .containsExactly("a");
  }

  @EngineTest
  void anAliasSorts(Engine engine) {
    assertThat(accesses(engine).idsBy(ACCESS.timestamp.asc())).containsExactly("b", "a");
  }

  @EngineTest
  void anAliasOfASubFieldAggregates(Engine engine) {
    assertThat(accesses(engine).keys(ACCESS.user)).containsExactly("Ann Lee", "Bo");
  }

  @EngineTest
  void anAliasOfTextMatchesWords(Engine engine) {
    assertThat(accesses(engine).ids(ACCESS.who.match("lee"))).containsExactly("a");
  }

  @EngineTest
  void anAliasInANestedPathHasItsScope(Engine engine) {
    assertThat(accesses(engine).ids(ACCESS.lines.any(line -> line.qty.gt(2)))).containsExactly("a");
  }

  @EngineTest
  void aSelectedAliasGivesItsTargetsValue(Engine engine) {
    var search =
        accesses(engine).index().search().where(ACCESS.id.eq("a")).select(ACCESS.timestamp);
    assertThat(engine.client().search(search).hits().get(0).row().get(ACCESS.timestamp))
        .contains(LocalDate.of(2024, 3, 1));
  }
}
