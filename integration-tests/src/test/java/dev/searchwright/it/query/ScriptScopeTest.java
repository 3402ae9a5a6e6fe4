package dev.searchwright.it.query;

import static dev.searchwright.it.query.CrateFields.CRATE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.searchwright.Dialect;
import dev.searchwright.aggregation.Aggregations;
import dev.searchwright.annotation.Document;
import dev.searchwright.annotation.Id;
import dev.searchwright.annotation.Nested;
import dev.searchwright.client.SearchClient;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineKind;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.it.engine.NotOn;
import dev.searchwright.query.Queries;
import dev.searchwright.query.Query;
import dev.searchwright.query.ScoreFunction;
import dev.searchwright.search.Index;
import dev.searchwright.value.Script;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A script sees only the documents or the elements of its own scope. Each of these would fail on
 * any other, which lacks its field.
 */
@NotOn(value = EngineKind.ELASTICSEARCH, because = "its test build has no Painless")
class ScriptScopeTest {
  @Document(index = "crates", name = "Crate")
  record Crate(@Id String id, int weight, @Nested List<Box> boxes) {}

  record Box(int width, @Nested List<Part> parts) {}

  record Part(int mass) {}

  /** Enough for OpenSearch 3 to test a segment's documents in bulk. */
  private static Index<Crate> crates(Engine engine) {
    return engine.load(
        CRATE,
        IntStream.range(0, 300)
            .mapToObj(n -> new Crate("c" + n, n, List.of(new Box(n, List.of(new Part(n))))))
            .toList());
  }

  /** Conditions that hold where a field is 10 or more. */
  private static <S> List<Query<S>> fromTen(String path, Query<S> all) {
    Script value = Script.of("doc['" + path + "'].value");
    return List.of(
        Queries.script(Script.of("doc['" + path + "'].value >= 10")),
        Queries.scriptScore(all, value).minScore(10),
        Queries.functionScore(all).add(ScoreFunction.script(value)).minScore(10));
  }

  @EngineTest
  void aNegatedScriptRunsOnNoElement(Engine engine) {
    SearchClient client = engine.client();
    Index<Crate> crates = crates(engine);
    for (Query<Crate> many : fromTen("weight", CRATE.matchAll())) {
      for (Query<Crate> few :
          List.of(
              many.negate(),
              many.or(CRATE.weight.eq(50)).negate(),
              many.negate().or(CRATE.weight.eq(-1)),
              Queries.<Crate>bool().mustNot(many))) {
        var bucket = Aggregations.filter(few);
        assertThat(client.count(crates.search().where(few))).isEqualTo(10);
        assertThat(client.search(crates.search().where(few).size(20)).ids()).hasSize(10);
        assertThat(client.search(crates.search().postFilter(few).size(20)).ids()).hasSize(10);
        assertThat(client.search(crates.search().aggregate(bucket)).get(bucket).count())
            .isEqualTo(10);
      }
      assertThat(client.count(crates.search().where(many.or(CRATE.weight.eq(5))))).isEqualTo(291);
    }
    for (var many : fromTen("boxes.width", CRATE.boxes.width.exists())) {
      for (Query<Crate> few :
          List.of(CRATE.boxes.any(box -> many.negate()), CRATE.boxes.any(box -> many).negate())) {
        assertThat(client.count(crates.search().where(few))).isEqualTo(10);
      }
    }
    assertThat(client.deleteByQuery(crates, fromTen("weight", CRATE.matchAll()).get(0).negate()))
        .isEqualTo(10);
  }

  @EngineTest
  void functionsWithoutAScriptAreSentAsTheyAre(Engine engine) {
    Query<Crate> heavy =
        Queries.functionScore(CRATE.matchAll())
            .add(ScoreFunction.weight(10, CRATE.weight.gte(10)))
            .minScore(10);
    var light = crates(engine).search().where(heavy.negate());

    assertThat(light.toJson(Dialect.OPENSEARCH)).doesNotContain("_nested_path");
    assertThat(engine.client().count(light)).isEqualTo(10);
  }

  @EngineTest
  void aClusterThatForbidsExpensiveQueriesTakesCountsAndScoreScripts(Engine engine) {
    var search =
        crates(engine)
            .search()
            .where(CRATE.weight.containsAtLeast(CRATE.weight, List.of(1, 2)).negate())
            .where(fromTen("weight", CRATE.matchAll()).get(2));
    String setting = "{\"transient\":{\"search.allow_expensive_queries\":%s}}";
    engine.call("PUT", "/_cluster/settings", setting.formatted(false));
    try {
      assertThat(engine.client().count(search)).isEqualTo(290);
    } finally {
      engine.call("PUT", "/_cluster/settings", setting.formatted("null"));
    }
  }

  @EngineTest
  void aGuardedScriptKeepsItsScoreAndItsName(Engine engine) {
    Query<Crate> heavy = fromTen("weight", CRATE.matchAll()).get(1).named("heavy");

    var best =
        engine
            .client()
            .search(crates(engine).search().where(heavy.or(CRATE.weight.eq(5))))
            .hits()
            .get(0);

    assertThat(best.id()).isEqualTo("c299");
    assertThat(best.score()).hasValue(299);
    assertThat(best.matchedQueries()).containsExactly("heavy");
  }
}
