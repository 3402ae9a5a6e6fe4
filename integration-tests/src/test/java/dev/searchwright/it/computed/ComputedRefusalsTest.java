package dev.searchwright.it.computed;

import static dev.searchwright.fixtures.documents.EmbeddingFields.EMBEDDING;
import static dev.searchwright.fixtures.summaries.CustomerStatsPivot.PIVOT;
import static dev.searchwright.it.computed.ComputedRefusalsTestWatchFields.WATCH;
import static dev.searchwright.it.computed.Stock.DUE;
import static dev.searchwright.it.computed.Stock.LABELS;
import static dev.searchwright.it.computed.Stock.VIEWS;
import static dev.searchwright.it.computed.Stock.WORTH;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static shop.OrderFields.ORDER;
import static shop.ProductFields.PRODUCT;

import dev.searchwright.Dialect;
import dev.searchwright.aggregation.Aggregations;
import dev.searchwright.annotation.Document;
import dev.searchwright.annotation.Id;
import dev.searchwright.annotation.Percolator;
import dev.searchwright.client.SearchClient;
import dev.searchwright.client.Update;
import dev.searchwright.field.Computed;
import dev.searchwright.query.Queries;
import dev.searchwright.query.Query;
import dev.searchwright.query.ScoreFunction;
import dev.searchwright.search.Collapse;
import dev.searchwright.search.Search;
import dev.searchwright.value.Script;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import shop.Product;

/** What cannot be done with a computed field is refused before anything is sent. */
class ComputedRefusalsTest {
  private static final Script ONE = Script.of("emit(1)");
  private static final Search<Product> ALL = PRODUCT.search();

  @Document(index = "watches")
  record Watch(@Id String id, @Percolator Query<Product> query) {}

  @Test
  void onEitherEngine() {
    Map.<String, ThrowingCallable>ofEntries(
            Map.entry("stored one", () -> Computed.ofLong(PRODUCT, "a", Script.stored("s"))),
            Map.entry("digits and underscores", () -> Computed.ofLong(PRODUCT, "a.*", ONE)),
            Map.entry(
                "source of a composite",
                () ->
                    ALL.aggregate(
                            Aggregations.composite(
                                Computed.ofIp(PRODUCT, "host", ONE).termsSource()))
                        .toJson(Dialect.ELASTICSEARCH)),
            Map.entry(
                "never calls emit", () -> Computed.ofLong(PRODUCT, "a", Script.of("return 1"))),
            Map.entry("collapsing", () -> Collapse.by(LABELS)),
            Map.entry("highlighting", LABELS::highlight),
            Map.entry("suggestTerms", LABELS::suggestTerms),
            Map.entry("several fields", () -> Queries.multiMatch("a", PRODUCT.name, LABELS)),
            Map.entry("matrixStats", () -> Aggregations.matrixStats(WORTH)),
            Map.entry("inLookup", () -> PRODUCT.tags.inLookup("products", "a", LABELS)),
            Map.entry("to exclude", () -> ALL.exclude(WORTH)),
            Map.entry("an update", () -> Update.of(PRODUCT).set(WORTH, 1.0)),
            Map.entry("pivot", () -> PIVOT.where(Computed.ofLong(ORDER, "one", ONE).eq(1))),
            Map.entry(
                "dateHistogram",
                () -> ALL.aggregate(DUE.autoDateHistogram(3)).toJson(Dialect.ELASTICSEARCH)))
        .forEach(ComputedRefusalsTest::refused);
  }

  @Test
  void onOpenSearch() {
    var functions = Queries.functionScore(PRODUCT.matchAll());
    Map.<String, Search<?>>of(
            "fuzzy",
            ALL.where(LABELS.fuzzy("a")),
            "distanceFeature",
            ALL.where(Queries.distanceFeature(DUE, Instant.EPOCH, Duration.ofDays(1))),
            "containsAtLeast",
            ALL.where(PRODUCT.tags.containsAtLeast(VIEWS, List.of("a"))),
            "a score function",
            ALL.where(functions.add(ScoreFunction.fieldValue(WORTH, 0))),
            "ScoreFunction.script",
            ALL.where(functions.add(ScoreFunction.decay(WORTH, 0, 1))),
            "groups of a collapse",
            ALL.postFilter(WORTH.gt(1)).collapse(Collapse.by(PRODUCT.brand).group(1)),
            "significantTerms",
            ALL.aggregate(LABELS.significantTerms()),
            "the option script",
            ALL.aggregate(WORTH.sum().option("script", "_value * 2")),
            "by address",
            ALL.sort(Computed.ofIp(PRODUCT, "host", ONE).asc()),
            "knn",
            EMBEDDING
                .search()
                .where(
                    EMBEDDING
                        .vector
                        .knn(new float[] {1, 0}, 1)
                        .filter(Computed.ofLong(EMBEDDING, "one", ONE).eq(1))))
        .forEach(
            (fault, search) -> {
              refused(fault, () -> search.toJson(Dialect.OPENSEARCH));
              assertThat(search.toJson(Dialect.ELASTICSEARCH)).contains("runtime_mappings");
            });
  }

  @Test
  void onElasticsearch() {
    Search<Product> search = ALL.where(LABELS.regexp("a.").caseInsensitive());
    refused("case-insensitive regexp", () -> search.toJson(Dialect.ELASTICSEARCH));
    try (SearchClient client = sendingNothing()) {
      refused("delete or update by", () -> client.deleteByQuery(PRODUCT, WORTH.ne(1)));
      refused("delete or update by", () -> client.startUpdateByQuery(PRODUCT, WORTH.ne(1), ONE));
    }
  }

  @Test
  void inAStoredQuery() {
    var scored = Queries.functionScore(PRODUCT.matchAll()).add(ScoreFunction.fieldValue(WORTH, 0));
    try (SearchClient client = sendingNothing()) {
      refused("in a stored query", () -> client.index(WATCH, new Watch("a", WORTH.gt(1))));
      refused("in a stored query", () -> client.index(WATCH, new Watch("a", scored)));
    }
  }

  @Test
  void theJsonNeedsADialect() {
    assertThatIllegalStateException()
        .isThrownBy(() -> ALL.sort(WORTH.asc()).toJson())
        .withMessageContaining("pass a Dialect");
  }

  private static SearchClient sendingNothing() {
    return SearchClient.builder(URI.create("http://localhost"))
        .dialect(Dialect.ELASTICSEARCH)
        .transport(
            request -> {
              throw new AssertionError("It sent " + request);
            })
        .build();
  }

  private static void refused(String fault, ThrowingCallable call) {
    assertThatIllegalArgumentException().as(fault).isThrownBy(call).withMessageContaining(fault);
  }
}
