package dev.searchwright.it.percolation;

import static dev.searchwright.it.engine.EngineKind.ELASTICSEARCH;
import static dev.searchwright.it.percolation.AlertFields.ALERT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static shop.ProductFields.PRODUCT;

import dev.searchwright.Dialect;
import dev.searchwright.client.SearchClient;
import dev.searchwright.client.Update;
import dev.searchwright.hit.Hit;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.it.engine.NotOn;
import dev.searchwright.it.host.Manual;
import dev.searchwright.query.PercolateQuery;
import dev.searchwright.query.Queries;
import dev.searchwright.query.Query;
import dev.searchwright.search.Index;
import dev.searchwright.search.Search;
import dev.searchwright.search.SearchResult;
import dev.searchwright.value.DateMath;
import dev.searchwright.value.Mismatch;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import shop.Product;
import shop.ProductQuery;

@NotOn(value = ELASTICSEARCH, because = "its test build lacks the percolator")
class PercolationTest {
  private static final Product LAPTOP =
      product(
          "Light laptop",
          800,
          new Product.Review("ann", 5, "good", List.of(new Product.Reply("bob"))),
          new Product.Review("cy", 1, "bad", List.of()));
  private static final Product PHONE = product("Small phone", 300);

  private static final List<Alert> ALERTS =
      List.of(
          new Alert("cheap", "bob", PRODUCT.price.lt(500)),
          new Alert("laptop", "ann", PRODUCT.name.match("laptop").and(PRODUCT.price.lte(900))),
          new Alert(
              "liked", "ann", PRODUCT.reviews.any(r -> r.author.eq("ann").and(r.stars.gte(4)))),
          new Alert(
              "crossed", "ann", PRODUCT.reviews.any(r -> r.author.eq("ann").and(r.stars.eq(1)))),
          new Alert("unreviewed", "cy", PRODUCT.reviews.missing()),
          new Alert("any", "cy", Queries.absent()),
          new Alert("draft", "cy", null));

  private static Product product(String name, double price, Product.Review... reviews) {
    return new Product(
        name,
        name,
        null,
        Product.Brand.ACME,
        price,
        1,
        0,
        true,
        null,
        null,
        List.of("new"),
        null,
        null,
        List.of(reviews),
        List.of());
  }

  private static Product addedAt(Instant added) {
    return new Product(
        "p", "", null, null, 0, 0, 0, true, added, null, null, null, null, null, null);
  }

  private record Fixture(Index<Alert> index) {}

  private static Index<Alert> alerts(Engine engine) {
    return engine.once(Fixture.class, () -> new Fixture(engine.load(ALERT, ALERTS))).index;
  }

  private static List<String> ids(Engine engine, Index<Alert> alerts, Query<Alert> query) {
    return engine.client().search(alerts.search().where(query).size(50)).hits().stream()
        .map(Hit::id)
        .toList();
  }

  private static Map<String, List<Integer>> slots(
      SearchResult<Alert> result, PercolateQuery<Alert> query) {
    return result.hits().stream().collect(Collectors.toMap(Hit::id, hit -> hit.slots(query)));
  }

  @EngineTest
  void theManualsAlertIsStoredAndFound(Engine engine) {
    SearchClient client = engine.client();
    Index<Alert> alerts = ALERT.index(engine.newIndexName("alerts"));
    Product product = PHONE;

    client.createIndex(alerts);
    client.index(alerts, new Alert("cheap", "bob", PRODUCT.price.lt(500)));
    client.refresh(alerts);

    List<Alert> due =
        client.search(alerts.search().where(ALERT.query.percolate(product))).documents();

    assertThat(due).containsExactly(ALERTS.get(0));
    Manual.assertShows(
        "percolation.md",
        "Percolation",
        engine.call("GET", alerts.indexName() + "/_source/cheap", null).toString());
    assertThat(client.verify(alerts)).isEmpty();
  }

  @EngineTest
  void slotsSayWhichDocumentsMatch(Engine engine) {
    SearchClient client = engine.client();
    Index<Alert> alerts = alerts(engine);
    List<Product> products = List.of(LAPTOP, PHONE, LAPTOP);
    List<String> told = new ArrayList<>();

    PercolateQuery<Alert> matching = ALERT.query.percolateAll(products);
    for (Hit<Alert> hit : client.search(alerts.search().where(matching)).hits()) {
      for (int slot : hit.slots(matching)) {
        told.add(hit.document().owner() + ": " + products.get(slot).name());
      }
    }

    assertThat(told).hasSize(9).contains("bob: Small phone");
    Map<String, List<Integer>> expected =
        Map.of(
            "cheap",
            List.of(1),
            "laptop",
            List.of(0, 2),
            "liked",
            List.of(0, 2),
            "unreviewed",
            List.of(1),
            "any",
            List.of(0, 1, 2));
    for (Search<Alert> search :
        List.of(
            alerts.search().where(matching.unscored()).sort(ALERT.id.asc()).idsOnly(),
            alerts.search().where(matching.named("n").or(matching.boost(2).named("n"))),
            alerts.search().where(Queries.functionScore(matching)).select(ALERT.owner))) {
      assertThat(slots(client.search(search), matching)).as("%s", search).isEqualTo(expected);
    }
    try (Stream<Hit<Alert>> all = client.streamHits(alerts.search().where(matching).size(2))) {
      assertThat(all.collect(Collectors.toMap(Hit::id, hit -> hit.slots(matching))))
          .isEqualTo(expected);
    }
  }

  @EngineTest
  void itCombinesWithOtherConditions(Engine engine) {
    SearchClient client = engine.client();
    Index<Alert> alerts = alerts(engine);
    PercolateQuery<Alert> laptop = ALERT.query.percolate(LAPTOP);
    PercolateQuery<Alert> phone = ALERT.query.percolate(PHONE);

    assertThat(ids(engine, alerts, laptop.and(ALERT.owner.eq("ann"))))
        .containsExactlyInAnyOrder("laptop", "liked");
    assertThat(ids(engine, alerts, laptop.or(phone).negate()))
        .containsExactlyInAnyOrder("crossed", "draft");
    assertThat(ids(engine, alerts, ALERT.query.missing())).containsExactly("draft");
    assertThat(ids(engine, alerts, ALERT.query.percolateAll(List.of()))).isEmpty();
    SearchResult<Alert> either =
        client.search(alerts.search().where(laptop.or(phone).or(ALERT.id.eq("draft"))));
    assertThat(slots(either, laptop))
        .containsEntry("cheap", List.of())
        .containsEntry("liked", List.of(0))
        .containsEntry("draft", List.of());
    assertThat(slots(either, phone))
        .containsEntry("cheap", List.of(0))
        .containsEntry("liked", List.of());

    for (Search<Alert> search :
        List.of(
            alerts.search().postFilter(laptop),
            alerts.search().where(Queries.boosting(phone, laptop, 0.5)))) {
      SearchResult<Alert> result = client.search(search);
      assertThatIllegalArgumentException()
          .isThrownBy(() -> slots(result, laptop))
          .withMessageContaining("where()");
    }
  }

  @EngineTest
  void aQueryIsReadBackAsItWasWritten(Engine engine) {
    Query<Product> cheap = PRODUCT.price.lt(500);
    Query<Product> text = PRODUCT.name.match("\"größe\" \uD83D\uDE00 laptop");
    List<Query<Product>> queries =
        List.of(
            cheap,
            text,
            text.unscored(),
            cheap.negate(),
            cheap.boost(2),
            Queries.constantScore(cheap),
            Queries.matchAll(),
            Queries.matchNone(),
            Queries.absent(),
            Queries.allOf(),
            Queries.<Product>matchNone().negate(),
            Queries.functionScore(Queries.<Product>absent()),
            PRODUCT.tags.notIn(List.of()),
            PRODUCT.bool().filter(cheap),
            ProductQuery.where().brand(Product.Brand.ACME),
            Queries.multiMatch("laptop", PRODUCT.name.boosted(2), PRODUCT.name.keyword),
            Queries.raw("{\"bool\":{}}"),
            Queries.raw("{\"bool\":{\"filter\":[" + cheap + "]}}"),
            Queries.raw("{\"bool\":{\"must\":[{\"bool\":{}}]}}"));
    List<Alert> written =
        IntStream.range(0, queries.size())
            .mapToObj(i -> new Alert("q" + i, "", queries.get(i)))
            .toList();
    Index<Alert> alerts = engine.load(ALERT, written);

    Map<String, Alert> read =
        engine.client().multiGet(alerts, written.stream().map(Alert::id).toList());

    assertThat(read.values()).containsExactlyInAnyOrderElementsOf(written);
    assertThat(Queries.functionScore(read.get("q0").query()))
        .isEqualTo(Queries.functionScore(cheap));
    assertThat(text.and(read.get("q0").query())).isEqualTo(text.and(cheap));
    engine.client().update(alerts, "q15", Update.of(ALERT).set(ALERT.owner, "eve"));
    assertThat(engine.client().get(alerts, "q15").orElseThrow().query()).isEqualTo(queries.get(15));
    assertThat(engine.client().search(alerts.search().exclude(ALERT.owner).size(50)).documents())
        .map(Alert::query)
        .containsExactlyInAnyOrderElementsOf(queries);
    for (Alert alert : written.subList(0, written.size() - 3)) {
      assertThat(read.get(alert.id()).query().isUnconditional())
          .as("%s", alert)
          .isEqualTo(alert.query().isUnconditional());
    }
    assertThat(
            engine
                .client()
                .search(alerts.search().where(ALERT.id.eq("q0")).select(ALERT.query))
                .rows()
                .get(0)
                .getAll(ALERT.query))
        .containsExactly(cheap);
  }

  @EngineTest
  void whatAnotherProgramStoredIsKeptAndMigrated(Engine engine) {
    SearchClient client = engine.client();
    Index<Alert> alerts = ALERT.index(engine.newIndexName("foreign"));
    String foreign = "{\"match\":{\"name\":{\"query\":\"phone\",\"_name\":\"theirs\"}}}";
    engine.call(
        "PUT",
        alerts.indexName(),
        "{\"mappings\":{\"properties\":{\"query\":{\"type\":\"percolator\"},\"name\":{\"type\":\"text\"},\"price\":{\"type\":\"keyword\"}}}}");
    engine.call("PUT", alerts.indexName() + "/_doc/f", "{\"query\":" + foreign + "}");
    engine.call(
        "PUT",
        alerts.indexName() + "/_doc/g?refresh",
        "{\"query\":{\"range\":{\"price\":{\"lt\":1000}}}}");

    assertThat(client.verify(alerts)).map(Mismatch::path).contains("price", "reviews", "owner");
    client.migrate(alerts);
    assertThat(client.verify(alerts)).isEmpty();
    Query<Product> read = client.get(alerts, "f").orElseThrow().query();
    engine.add(alerts, List.of(new Alert("f", "dan", read)));

    assertThat(read).isEqualTo(Queries.raw(foreign));
    assertThat(engine.call("GET", alerts.indexName() + "/_source/f", null).path("query"))
        .hasToString(foreign);
    assertThat(ids(engine, alerts, ALERT.query.percolate(PHONE)))
        .containsExactlyInAnyOrder("f", "g");
  }

  @EngineTest
  void nowIsTheTimeOfTheSearch(Engine engine) {
    Index<Alert> alerts =
        engine.load(ALERT, List.of(new Alert("past", "", PRODUCT.added.lte(DateMath.now()))));
    Instant afterStoring = Instant.now();

    assertThat(ids(engine, alerts, ALERT.query.percolate(addedAt(afterStoring))))
        .containsExactly("past");
    assertThat(ids(engine, alerts, ALERT.query.percolate(addedAt(afterStoring.plusSeconds(3600)))))
        .isEmpty();
  }

  @Test
  void aRangeThatChangesScoresIsAnsweredInFullAfterReadingToo() {
    Query<Product> written =
        Queries.boosting(PRODUCT.name.match("laptop"), PRODUCT.price.lt(5), 0.5);
    String reply =
        "{\"took\":1,\"timed_out\":false,\"_shards\":{\"total\":1,\"successful\":1,\"failed\":0},\"hits\":{\"hits\":[{\"_id\":\"a\",\"_source\":{\"query\":"
            + written
            + "}}]}}";
    Query<Product> read =
        ALERT
            .search()
            .read(new ByteArrayInputStream(reply.getBytes(StandardCharsets.UTF_8)))
            .documents()
            .get(0)
            .query();

    assertThat(read).isEqualTo(written);
    assertThat(PRODUCT.search().where(read).toJson(Dialect.OPENSEARCH))
        .contains("\"negative\":{\"constant_score\"");
  }
}
