package dev.searchwright.it.index;

import static dev.searchwright.fixtures.client.NoteFields.NOTE;
import static org.assertj.core.api.Assertions.assertThat;
import static shop.ProductFields.PRODUCT;

import dev.searchwright.Dialect;
import dev.searchwright.client.Migration;
import dev.searchwright.client.MigrationPlan;
import dev.searchwright.client.MigrationProgress;
import dev.searchwright.client.SearchClient;
import dev.searchwright.fixtures.client.Note;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineKind;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.it.engine.NotOn;
import dev.searchwright.search.Index;
import dev.searchwright.value.GeoPoint;
import java.time.Instant;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import shop.Product;

/** Migrations from the mappings that an engine guessed, or that had another shape. */
class ReshapingTest {
  private static final Product LAMP =
      new Product(
          "p1",
          "Desk lamp",
          "Bright",
          Product.Brand.ACME,
          9.5,
          3,
          4,
          true,
          Instant.parse("2024-05-06T07:08:09Z"),
          LocalDateTime.of(2024, 5, 6, 7, 8),
          List.of("a b"),
          new GeoPoint(52, 4),
          new Product.Seller("NL", 4.5),
          List.of(
              new Product.Review("ann", 5, "Good", List.of(new Product.Reply("bo"))),
              new Product.Review("cy", 1, "Bad", List.of())),
          List.of());

  @EngineTest
  void anIndexThatTheEngineMappedByItselfComesToFit(Engine engine) {
    SearchClient client = engine.client();
    Index<Product> products = PRODUCT.index(engine.newIndexName("guessed"));
    client.index(products, LAMP);

    Migration done = client.migrate(products);

    assertThat(done.plan().notes())
        .anyMatch(note -> note.startsWith("store ") && note.contains("goes with the old type"));
    assertThat(client.verify(products)).isEmpty();
    assertThat(client.planMigration(products).changes()).isEmpty();
    assertThat(
            client
                .search(
                    products
                        .search()
                        .where(PRODUCT.tags.eq("a b"))
                        .where(
                            PRODUCT.reviews.any(
                                review -> review.author.eq("cy").and(review.stars.eq(1)))))
                .documents())
        .containsExactly(LAMP);
    assertThat(
            client.count(
                products
                    .search()
                    .where(
                        PRODUCT.reviews.any(
                            review -> review.author.eq("cy").and(review.stars.eq(5))))))
        .isZero();
  }

  @EngineTest
  void aDeleteOfADocumentWithNestedObjectsIsFollowed(Engine engine) {
    Index<Product> products = PRODUCT.index(engine.newIndexName("nested"));
    engine.call(
        "PUT",
        products.indexName(),
        PRODUCT
            .mappingJson(Dialect.OPENSEARCH)
            .replace("\"stock\":{\"type\":\"integer\"}", "\"stock\":{\"type\":\"keyword\"}"));
    engine.add(products, List.of(LAMP));
    Raw.call(engine, "PUT", products + "/_doc/other", "{'reviews':[{'stars':1},{'stars':2}]}");

    engine
        .client()
        .migrate(
            products,
            MigrationTest.at(
                MigrationProgress.Step.CHECKING, () -> engine.client().delete(products, "other")));

    assertThat(engine.client().stream(products.search())).containsExactly(LAMP);
  }

  @EngineTest
  void disabledObjectsAndOtherFormatsComeToFit(Engine engine) {
    Index<Note> notes =
        Raw.withFields(
            engine,
            NOTE,
            """
        'host':{'enabled':false},'author':{'enabled':false},'editors':{'type':'nested'},'due':{'type':'date'},
        'text':{'type':'keyword','fields':{'mine':{'type':'text'}}},'tags':{'type':'keyword','index':false,'doc_values':false}""");
    Raw.call(
        engine,
        "PUT",
        notes + "/_doc/a",
        "{'host':{'name':'h'},'author':{'name':'n'},'editors':[{'name':'e'}],'text':'Two words','tags':['t']}");

    engine.client().migrate(notes);

    assertThat(engine.client().verify(notes)).isEmpty();
    assertThat(
            engine
                .client()
                .count(
                    notes
                        .search()
                        .where(
                            NOTE.host
                                .eq("h")
                                .and(NOTE.author.name.eq("n"))
                                .and(NOTE.editors.name.eq("e"))
                                .and(NOTE.text.match("words"))
                                .and(NOTE.tags.eq("t")))))
        .isOne();
    assertThat(Raw.describe(engine, notes).at("/mappings/properties/text/fields").properties())
        .map(Map.Entry::getKey)
        .containsExactly("keyword", "mine");
  }

  @EngineTest
  @NotOn(
      value = {EngineKind.OPENSEARCH_2, EngineKind.OPENSEARCH_3},
      because = "they have no runtime fields")
  void aRuntimeFieldThatHidesAMappedOneIsRemovedInPlace(Engine engine) {
    Index<Note> notes = engine.load(NOTE, Note.many(2));
    Raw.call(
        engine,
        "PUT",
        notes + "/_mapping",
        "{'runtime':{'rank':{'type':'keyword'},'other':{'type':'long'}}}");

    assertThat(engine.client().migrate(notes).plan().action())
        .isEqualTo(MigrationPlan.Action.IN_PLACE);

    assertThat(Raw.json(Raw.describe(engine, notes).at("/mappings/runtime")))
        .isEqualTo("{'other':{'type':'long'}}");
  }
}
