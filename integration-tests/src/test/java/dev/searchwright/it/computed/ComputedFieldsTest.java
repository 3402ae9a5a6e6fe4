package dev.searchwright.it.computed;

import static dev.searchwright.fixtures.documents.EmbeddingFields.EMBEDDING;
import static dev.searchwright.it.computed.Stock.DUE;
import static dev.searchwright.it.computed.Stock.HUGE;
import static dev.searchwright.it.computed.Stock.LABELS;
import static dev.searchwright.it.computed.Stock.MORE_VIEWS;
import static dev.searchwright.it.computed.Stock.SCARCE;
import static dev.searchwright.it.computed.Stock.VIEWS;
import static dev.searchwright.it.computed.Stock.WORTH;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.tuple;
import static shop.ProductFields.PRODUCT;

import dev.searchwright.Dialect;
import dev.searchwright.aggregation.Aggregations;
import dev.searchwright.client.SearchClient;
import dev.searchwright.field.Computed;
import dev.searchwright.field.DoubleField;
import dev.searchwright.fixtures.documents.Embedding;
import dev.searchwright.hit.Hit;
import dev.searchwright.hit.Row;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineKind;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.it.engine.NotOn;
import dev.searchwright.it.host.Manual;
import dev.searchwright.query.Queries;
import dev.searchwright.query.Query;
import dev.searchwright.query.ScoreFunction;
import dev.searchwright.query.Sort;
import dev.searchwright.query.SortMode;
import dev.searchwright.search.Collapse;
import dev.searchwright.search.Cursor;
import dev.searchwright.search.Facet;
import dev.searchwright.search.FacetValue;
import dev.searchwright.search.Facets;
import dev.searchwright.search.Index;
import dev.searchwright.search.Search;
import dev.searchwright.search.SearchResult;
import dev.searchwright.value.RawJson;
import dev.searchwright.value.Script;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import shop.Product;

/** What the random requests leave out. Elasticsearch runs these without their scripts. */
class ComputedFieldsTest {
  private static final String NO_PAINLESS = "its test build has no Painless";

  @EngineTest
  void theManualsExample(Engine engine) {
    DoubleField<Product> worth =
        Computed.ofDouble(
            PRODUCT, "worth", Script.of("emit(doc['price'].value * doc['stock'].value)"));
    Search<Product> valuable = PRODUCT.search().where(worth.gte(1000)).sort(worth.desc());
    Manual.assertShows(
        "computed-fields.md", "Computed fields", valuable.toJson(Dialect.ELASTICSEARCH));

    SearchClient client = Stock.of(engine).client();
    Search<Product> search = Stock.of(engine).search().where(worth.gte(1000)).sort(worth.desc());
    var total = worth.sum();
    var result = client.search(search.select(PRODUCT.name, worth).aggregate(total));
    double all = result.get(total);
    Optional<Double> first = result.rows().get(0).get(worth);
    assertThat(all).isEqualTo(4600);
    assertThat(first).contains(3000.0);
    assertThat(result.rows().get(1).get(PRODUCT.name)).contains("Light a");
  }

  @EngineTest
  void conditionsFindEveryShardsDocuments(Engine engine) {
    Stock stock = Stock.of(engine);
    Map.<Query<Product>, String>ofEntries(
            Map.entry(WORTH.gt(100), "abd"),
            Map.entry(WORTH.gt(100).negate(), "ce"),
            Map.entry(LABELS.eq("xbig").or(VIEWS.eq(HUGE)), "ab"),
            Map.entry(LABELS.missing(), "ce"),
            Map.entry(LABELS.wildcard("XR*").caseInsensitive(), "ab"),
            Map.entry(LABELS.prefix("XB").caseInsensitive(), "a"),
            Map.entry(LABELS.containsAtLeast(2, List.of("xred", "xbig")), "a"),
            Map.entry(LABELS.inLookup(stock.index().indexName(), "a", PRODUCT.tags), ""),
            Map.entry(SCARCE.in(true, false), "abde"),
            Map.entry(SCARCE.ne(true), "bcd"),
            Map.entry(DUE.eq(Instant.EPOCH.plus(Duration.ofDays(2))), "e"))
        .forEach(
            (query, ids) -> {
              assertThat(stock.ids(stock.search().where(query))).as("%s", query).isEqualTo(ids);
              assertThat(stock.client().count(stock.search().where(query))).isEqualTo(ids.length());
            });
  }

  @EngineTest
  void cursorsAndStreamsKeepTheExactOrder(Engine engine) {
    Stock stock = Stock.of(engine);
    Map.<Sort<Product>, String>of(
            VIEWS.desc(), "dabec",
            WORTH.asc(), "cebad",
            LABELS.asc().missingFirst(), "ceabd",
            LABELS.desc(), "dabce",
            SCARCE.desc(), "aebdc",
            DUE.desc(), "bdaec")
        .forEach(
            (key, ids) -> {
              List<String> paged = new ArrayList<>();
              Search<Product> search = stock.search().sort(key, PRODUCT.sku.asc()).size(2);
              for (Optional<Cursor> at = Optional.of(Cursor.START); at.isPresent(); ) {
                var page = stock.client().search(search.after(Cursor.parse(at.get().toString())));
                paged.addAll(page.ids());
                at = page.nextCursor();
              }
              assertThat(String.join("", paged)).as("%s", key).isEqualTo(ids);
              assertThat(stock.client().stream(search.where(WORTH.exists())).map(Product::sku))
                  .isEqualTo(paged);
            });
    var byLabel = LABELS.desc();
    Hit<Product> first = stock.client().search(stock.search().sort(byLabel)).hits().get(0);
    assertThat(first.sortValue(byLabel)).contains("x\uD83D\uDE00");
  }

  @EngineTest
  void aCursorBelongsToItsScript(Engine engine) {
    Stock stock = Stock.of(engine);
    Search<Product> search = stock.search().size(1);
    Cursor next =
        stock
            .client()
            .search(search.sort(VIEWS.asc()).after(Cursor.START))
            .nextCursor()
            .orElseThrow();
    assertThat(stock.client().search(search.sort(Stock.viewsPlus(1).asc()).after(next)).ids())
        .containsExactly("e");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> search.sort(MORE_VIEWS.asc()).after(next))
        .withMessageContaining("The cursor is not from a search of");
  }

  @EngineTest
  void aNameHidesNoOtherField(Engine engine) {
    Stock stock = Stock.of(engine);
    Search<Product> search =
        stock
            .search()
            .where(PRODUCT.views.eq(0), VIEWS.eq(1), MORE_VIEWS.eq(2))
            .select(PRODUCT.views, VIEWS, MORE_VIEWS)
            .aggregate(VIEWS.sum(), MORE_VIEWS.sum());
    SearchResult<Product> result = stock.client().search(search);
    Row<Product> row = result.rows().get(0);
    assertThat(List.of(row.getAll(PRODUCT.views), row.getAll(VIEWS), row.getAll(MORE_VIEWS)))
        .containsExactly(List.of(0L), List.of(1L), List.of(2L));
    assertThat(List.of(result.get(VIEWS.sum()), result.get(MORE_VIEWS.sum())))
        .containsExactly(1.0, 2.0);
    Query<Product> anywhere = Queries.multiMatch("xred", PRODUCT.allFields());
    assertThat(stock.ids(stock.search().where(anywhere).fields(LABELS))).isEmpty();
  }

  @EngineTest
  void bucketsHaveExactKeys(Engine engine) {
    Stock stock = Stock.of(engine);
    SearchClient client = stock.client();
    var views = VIEWS.terms();
    var mean = PRODUCT.price.weightedAvg(WORTH);
    var result = client.search(stock.search().where(WORTH.gt(1000)).aggregate(views, mean));
    assertThat(result.get(views).buckets())
        .extracting(bucket -> bucket.key())
        .containsExactly(HUGE + 1, HUGE + 2);
    assertThat(result.get(mean)).hasValue((800.0 * 1600 + 600.0 * 3000) / 4600);
    assertThat(client.stream(stock.search(), Aggregations.composite(VIEWS.termsSource()).size(2)))
        .extracting(bucket -> bucket.key().get(VIEWS))
        .containsExactly(-7L, 1L, HUGE, HUGE + 1, HUGE + 2);
    var labels = LABELS.terms().size(1);
    assertThat(client.search(stock.search().aggregate(labels)).get(labels).buckets())
        .extracting(bucket -> bucket.key(), bucket -> bucket.count())
        .containsExactly(tuple("xred", 2L));
    Facet<Product, Boolean> scarce = Facet.of(SCARCE, List.of(true));
    Facets<Product> facets = Facets.of(scarce);
    var faceted = client.search(facets.applyTo(stock.search()));
    assertThat(faceted.ids()).containsExactlyInAnyOrder("a", "e");
    assertThat(facets.get(faceted, scarce)).extracting(FacetValue::count).containsExactly(2L, 2L);
  }

  @EngineTest
  @NotOn(value = EngineKind.ELASTICSEARCH, because = NO_PAINLESS)
  void aRepeatedKeywordCountsItsDocumentOnce(Engine engine) {
    Stock stock = Stock.of(engine);
    Search<Product> search = stock.search().where(WORTH.lt(2000));
    var composite = Aggregations.composite(LABELS.termsSource()).size(1);
    assertThat(stock.client().stream(search, composite))
        .extracting(bucket -> bucket.key().get(LABELS), bucket -> bucket.count())
        .containsExactly(tuple("xbig", 1L), tuple("xred", 2L));
    var pairs = Aggregations.multiTerms(LABELS, PRODUCT.brand);
    var rare = LABELS.rareTerms().maxDocCount(2);
    var result = stock.client().search(search.aggregate(pairs, rare));
    assertThat(result.get(pairs).buckets())
        .extracting(bucket -> bucket.count())
        .containsExactly(1L, 1L, 1L);
    assertThat(result.get(rare).buckets())
        .extracting(bucket -> bucket.count())
        .containsExactly(1L, 2L);
  }

  @EngineTest
  void hitsKeepTheirOtherDetails(Engine engine) {
    Stock stock = Stock.of(engine);
    Search<Product> detailed =
        stock
            .search()
            .where(PRODUCT.name.match("light"), LABELS.exists().named("labelled"))
            .postFilter(WORTH.eq(1600).named("exact"))
            .highlight(PRODUCT.name.highlight())
            .docValues(LABELS, DUE)
            .explain()
            .profile();
    var best = PRODUCT.topHits().sort(WORTH.desc()).select(WORTH).size(1);
    Search<Product> grouped =
        stock
            .search()
            .sort(WORTH.desc())
            .collapse(Collapse.by(PRODUCT.brand).group(3, WORTH.asc()))
            .aggregate(best);
    var results = stock.client().multiSearch(detailed, grouped);

    assertThat(results.get(detailed).ids()).containsExactly("a");
    assertThat(results.get(detailed).profile()).isPresent();
    Hit<Product> hit = results.get(detailed).hits().get(0);
    assertThat(hit.matchedQueries()).containsExactly("exact", "labelled");
    assertThat(hit.highlights(PRODUCT.name)).containsExactly("<em>Light</em> a");
    assertThat(hit.values(LABELS)).containsExactly("xbig", "xred", "xred");
    assertThat(hit.values(DUE)).containsExactly(Instant.EPOCH.plus(Duration.ofDays(3)));
    assertThat(results.get(grouped).ids()).containsExactly("d", "a");
    assertThat(results.get(grouped).hits().get(1).group().hits())
        .extracting(Hit::id)
        .containsExactly("c", "e", "a");
    assertThat(results.get(grouped).get(best).rows().get(0).get(WORTH)).contains(3000.0);
  }

  @EngineTest
  void definitionsByHandAreKept(Engine engine) {
    Stock stock = Stock.of(engine);
    Search<Product> search =
        engine.kind() == EngineKind.ELASTICSEARCH
            ? stock
                .search()
                .option(
                    "runtime_mappings",
                    RawJson.of("{\"sku\":{\"type\":\"keyword\"},\"own\":{\"type\":\"long\"}}"))
            : stock
                .search()
                .option(
                    "derived", RawJson.of("{\"own\":{\"type\":\"long\",\"script\":\"emit(1L)\"}}"));
    Search<Product> both = search.where(WORTH.eq(20));
    assertThat(both.toJson(stock.client().dialect())).contains("\"own\":{");
    assertThat(stock.ids(both)).isEqualTo("e");
  }

  @EngineTest
  @NotOn(value = EngineKind.ELASTICSEARCH, because = NO_PAINLESS)
  void aScriptMeansTheSameInEveryPart(Engine engine) {
    Stock stock = Stock.of(engine);
    Script tricky =
        Script.of(
                """
                // It's a comment with emit(9) and a }
                int twice(int n) { if (n < 0) { return 0; } return 2 * n; }
                int[] both(int n) { return new int[] {n, twice(n)}; }
                String text = "emit(\\"}" + '/*';
                if (!('a\\'b' ==~ /a'b/)) { return; }
                int n = params._source.stock / 1 + text.length() - params.zone;
                if (n == 0) { return; }
                /* emit(7); */ emit (both(n)[1]); [0.5f].forEach(half -> emit(half)) // The end""")
            .param("zone", 9);
    DoubleField<Product> field = Computed.ofDouble(PRODUCT, "tricky", tricky);
    assertThat(stock.ids(stock.search().where(field.gte(10)))).isEqualTo("bd");
    assertThat(stock.ids(stock.search().sort(field.desc()))).isEqualTo("bdaec");
    var result =
        stock
            .client()
            .search(stock.search().where(PRODUCT.ids("a")).select(field).aggregate(field.sum()));
    assertThat(result.rows().get(0).getAll(field)).containsExactly(0.5, 4.0);
    assertThat(result.get(field.sum())).isEqualTo(4.5);
    var bySum = field.asc().mode(SortMode.SUM);
    var byViews = VIEWS.asc().mode(SortMode.SUM);
    Hit<Product> hit =
        stock
            .client()
            .search(stock.search().where(PRODUCT.ids("a")).sort(bySum, byViews))
            .hits()
            .get(0);
    assertThat(hit.sortValue(bySum)).contains(4.5);
    assertThat(hit.sortValue(byViews)).contains(HUGE + 1);
  }

  @EngineTest
  @NotOn(value = EngineKind.ELASTICSEARCH, because = "it is refused there")
  void byQueryChangesJustTheMatches(Engine engine) {
    Stock stock = Stock.load(engine);
    try (SearchClient client = stock.client()) {
      Script emptied = Script.of("ctx._source.stock = 0");
      assertThat(client.updateByQuery(stock.index(), WORTH.gt(1000), emptied)).isEqualTo(2);
      client.refresh(stock.index());
      assertThat(client.deleteByQuery(stock.index(), WORTH.gt(0).negate())).isEqualTo(3);
      client.refresh(stock.index());
      assertThat(stock.ids(stock.search())).isEqualTo("be");
    }
  }

  @EngineTest
  @NotOn(
      value = {EngineKind.OPENSEARCH_2, EngineKind.OPENSEARCH_3},
      because = "it is refused there")
  void elasticsearchAlsoFiltersVectorsByThem(Engine engine) {
    var kind = Computed.ofKeyword(EMBEDDING, "kind", Script.of("emit(doc['kind'].value)"));
    Index<Embedding> index = EMBEDDING.index(engine.newIndexName("computed"));
    try (SearchClient client =
        Scriptless.client(engine, Map.of(kind.path(), source -> source.get("kind"))).build()) {
      Stock.create(engine, index);
      client.bulk(
          index,
          List.of(
              new Embedding("a", "near", new float[] {1, 0}),
              new Embedding("b", "far", new float[] {0, 1})));
      client.refresh(index);
      var nearest = EMBEDDING.vector.knn(new float[] {1, 0}, 1).filter(kind.eq("far"));
      assertThat(client.search(index.search().where(nearest)).ids()).containsExactly("b");
    }
  }

  @EngineTest
  @NotOn(
      value = {EngineKind.OPENSEARCH_2, EngineKind.OPENSEARCH_3},
      because = "it is refused there")
  void elasticsearchAlsoScoresByThem(Engine engine) {
    Stock stock = Stock.of(engine);
    Query<Product> all = PRODUCT.matchAll();
    Map.<Query<Product>, String>of(
            Queries.functionScore(all).add(ScoreFunction.fieldValue(WORTH, 0)),
            "dabec",
            Queries.functionScore(all).add(ScoreFunction.decay(WORTH, 300, 1000)),
            "becad",
            Queries.distanceFeature(DUE, Instant.EPOCH, Duration.ofDays(1)),
            "ceadb",
            LABELS.fuzzy("xbog"),
            "a",
            LABELS.containsAtLeast(PRODUCT.stock, List.of("xred", "xbig")),
            "a",
            PRODUCT.sku.containsAtLeast(VIEWS, List.of("a", "e")),
            "e")
        .forEach(
            (query, ids) ->
                assertThat(stock.ids(stock.search().where(query).sort(PRODUCT.byScore())))
                    .as("%s", query)
                    .isEqualTo(ids));
  }
}
