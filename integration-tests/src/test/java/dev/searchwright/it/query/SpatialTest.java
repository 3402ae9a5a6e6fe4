package dev.searchwright.it.query;

import static dev.searchwright.fixtures.documents.BookFields.BOOK;
import static dev.searchwright.fixtures.documents.EmbeddingFields.EMBEDDING;
import static dev.searchwright.it.query.RegionFields.REGION;
import static org.assertj.core.api.Assertions.assertThat;

import dev.searchwright.fixtures.documents.Book;
import dev.searchwright.fixtures.documents.Embedding;
import dev.searchwright.hit.Row;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineKind;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.it.engine.NotOn;
import dev.searchwright.value.Distance;
import dev.searchwright.value.GeoPoint;
import dev.searchwright.value.GeoShape;
import java.util.List;
import java.util.Map;

class SpatialTest {
  private static GeoShape square(double from, double to) {
    return GeoShape.box(new GeoPoint(to, from), new GeoPoint(from, to));
  }

  @EngineTest
  void points(Engine engine) {
    Shelf<Book> shelf = Shelf.books(engine);
    shelf.finds("b", BOOK.shop.withinDistance(Shelf.PARIS, Distance.ofKilometers(400)));
    shelf.finds("ab", BOOK.shop.withinDistance(Shelf.PARIS, Distance.ofMiles(400)));
    shelf.finds("a", BOOK.shop.withinBox(new GeoPoint(60, 0), new GeoPoint(50, 10)));
    shelf.finds("c", BOOK.shop.withinBox(new GeoPoint(60, 100), new GeoPoint(0, -100)));
    shelf.finds(
        "b",
        BOOK.shop.withinShape(
            GeoShape.polygon(
                List.of(new GeoPoint(45, 0), new GeoPoint(45, 5), new GeoPoint(51, 2)))));
  }

  @NotOn(value = EngineKind.ELASTICSEARCH, because = "its test build lacks these field types")
  @EngineTest
  void typesThatOnlyOpenSearchHasHere(Engine engine) {
    Shelf<Region> shelf =
        Shelf.of(
            engine,
            REGION,
            List.of(
                new Region("a", square(0, 10), "york new town", 2.5, Map.of("k", "v")),
                new Region("b", square(4, 6), "new york town", 1.5, Map.of()),
                new Region("c", square(20, 30), "old port", 3.5, Map.of())));
    String bare = engine.newIndexName("query");
    engine.call("PUT", "/" + bare + "/_doc/z?refresh=true", "{\"id\":\"z\"}");
    new Shelf<>(shelf.client(), REGION.index(shelf.index().indexName() + "," + bare))
        .lists("bacz", search -> search.sort(REGION.rent.asc().ignoreUnmapped()));
    Row<Region> row =
        shelf
            .run(search -> search.where(REGION.ids("a")).select(REGION.area, REGION.labels))
            .rows()
            .get(0);
    assertThat(row.get(REGION.area).orElseThrow().toString()).contains("[[0.0,10.0],[10.0,0.0]]");
    assertThat(row.get(REGION.labels)).contains(Map.of("k", "v"));
    assertThat(row.get(REGION.labels.key("k"))).contains("v");
    shelf.finds("ab", REGION.area.intersects(square(3, 7)));
    shelf.finds("c", REGION.area.disjoint(square(3, 7)));
    shelf.finds("b", REGION.area.within(square(3, 7)));
    shelf.finds("a", REGION.area.encloses(square(3, 7)));
    shelf.ranks("ba", REGION.name.matchAsYouType("new york to"));
  }

  @NotOn(
      value = {EngineKind.OPENSEARCH_2, EngineKind.OPENSEARCH_3},
      because = "they lack the k-NN plugin")
  @EngineTest
  void nearestVectors(Engine engine) {
    Shelf<Embedding> shelf =
        Shelf.of(
            engine,
            EMBEDDING,
            List.of(
                new Embedding("a", "x", new float[] {1, 0}),
                new Embedding("b", "x", new float[] {1, 1}),
                new Embedding("c", "y", new float[] {-1, 1})));
    float[] north = {0.2f, 1};
    shelf.ranks("bc", EMBEDDING.vector.knn(north, 2));
    shelf.ranks("ba", EMBEDDING.vector.knn(north, 2).candidates(50).filter(EMBEDDING.kind.eq("x")));
    shelf.ranks("b", EMBEDDING.vector.knn(north, 2).and(EMBEDDING.kind.eq("x")));
    assertThat(
            shelf
                .run(search -> search.where(EMBEDDING.ids("c")).select(EMBEDDING.vector))
                .rows()
                .get(0)
                .get(EMBEDDING.vector)
                .orElseThrow())
        .containsExactly(-1, 1);
  }
}
