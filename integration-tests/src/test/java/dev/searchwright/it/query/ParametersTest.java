package dev.searchwright.it.query;

import static dev.searchwright.fixtures.documents.BookFields.BOOK;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.searchwright.aggregation.Aggregations;
import dev.searchwright.client.MultiSearchResult;
import dev.searchwright.client.SearchClient;
import dev.searchwright.fixtures.client.Exchange;
import dev.searchwright.fixtures.client.FaultProxy;
import dev.searchwright.fixtures.documents.Book;
import dev.searchwright.hit.Total;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.search.Search;
import dev.searchwright.search.SearchResult;
import dev.searchwright.search.SearchType;
import java.io.ByteArrayInputStream;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;

/** The parameters of a search's URL, and searches that are cut short. */
class ParametersTest {
  @EngineTest
  void ignoreUnavailableHoldsHoweverTheSearchIsSent(Engine engine) {
    SearchClient client = engine.client();
    Search<Book> strict =
        BOOK.index(Shelf.books(engine).index().indexName() + "," + engine.newIndexName("gone"))
            .search();
    Search<Book> lenient = strict.ignoreUnavailable();

    assertThatThrownBy(() -> client.search(strict)).hasMessageContaining("index_not_found");
    assertThat(client.search(lenient).hits()).hasSize(4);
    assertThat(client.count(lenient)).isEqualTo(4);
    assertThat(client.stream(lenient)).hasSize(4);
    assertThat(client.stream(lenient, Aggregations.composite(BOOK.author.termsSource())))
        .hasSize(2);
    assertThat(client.multiSearch(strict, lenient).get(lenient).hits()).hasSize(4);
  }

  @EngineTest
  void withNoIndexAtAllThereIsNothing(Engine engine) {
    Search<Book> search = BOOK.index(engine.newIndexName("gone")).search().ignoreUnavailable();

    assertThat(engine.client().count(search)).isZero();
    assertThat(engine.client().stream(search)).isEmpty();
  }

  @EngineTest
  void everyParameterReachesTheEngine(Engine engine) {
    Search<Book> search =
        Shelf.books(engine)
            .index()
            .search()
            .preference("user 7")
            .requestCache(false)
            .searchType(SearchType.DFS_QUERY_THEN_FETCH);
    Search<Book> rare = search.parameter("batched_reduce_size", "7");
    try (FaultProxy proxy = new FaultProxy(engine.uri(), Exchange::pass);
        SearchClient client = SearchClient.connect(proxy.uri())) {
      assertThat(client.search(rare).hits()).hasSize(4);
      assertThat(client.count(rare)).isEqualTo(4);
      assertThat(proxy.seen())
          .filteredOn(sent -> sent.path.contains("_search"))
          .hasSize(2)
          .allSatisfy(
              sent ->
                  assertThat(sent.path)
                      .contains(
                          "preference=user%207",
                          "request_cache=false",
                          "search_type=dfs_query_then_fetch",
                          "batched_reduce_size=7"));
      assertThat(client.stream(rare)).hasSize(4);
      MultiSearchResult both = client.multiSearch(search, rare);
      assertThat(both.get(search).hits()).hasSize(4);
      assertThat(both.get(rare).hits()).hasSize(4);
      assertThat(proxy.seen())
          .filteredOn(sent -> sent.path.contains("_msearch"))
          .singleElement()
          .satisfies(sent -> assertThat(sent.text()).contains("\"preference\":\"user 7\""));
    }
  }

  @EngineTest
  void anotherClientCanSendIt(Engine engine) {
    Search<Book> search =
        BOOK.index(Shelf.books(engine).index().indexName() + ",gone")
            .search()
            .ignoreUnavailable()
            .preference("a&b");
    String query =
        search.parameters().entrySet().stream()
            .map(
                each ->
                    each.getKey()
                        + "="
                        + URLEncoder.encode(each.getValue(), StandardCharsets.UTF_8))
            .collect(Collectors.joining("&"));

    String reply = engine.call("POST", search.path() + "?" + query, search.toJson()).toString();

    assertThat(search.read(new ByteArrayInputStream(reply.getBytes(StandardCharsets.UTF_8))).hits())
        .hasSize(4);
  }

  @EngineTest
  void aSearchThatWasCutShortSaysSo(Engine engine) {
    Shelf<Book> shelf = Shelf.books(engine);
    var sum = BOOK.price.sum();
    Search<Book> all = shelf.index().search().aggregate(sum);

    for (Search<Book> search :
        List.of(
            all.terminateAfter(2),
            all.size(0).terminateAfter(2),
            all.option("terminate_after", 2),
            all.size(0).trackTotalHits(false).terminateAfter(1))) {
      SearchResult<Book> result = shelf.client().search(search);
      assertThat(result.get(sum)).as("%s", search).isLessThan(100);
      assertThat(result.isPartial()).as("%s", search).isTrue();
    }
    assertThat(shelf.client().search(all.terminateAfter(5)).isPartial()).isFalse();
    assertThat(shelf.client().search(all.size(0).trackTotalHits(1)).isPartial()).isFalse();
  }

  @EngineTest
  void countsAndStreamsAreNeverCutShort(Engine engine) {
    Search<Book> search = Shelf.books(engine).index().search().terminateAfter(1);

    assertThat(engine.client().count(search)).isEqualTo(4);
    assertThat(engine.client().stream(search)).hasSize(4);
    assertThat(engine.client().stream(search, Aggregations.composite(BOOK.id.termsSource())))
        .hasSize(4);
  }

  @EngineTest
  void theTotalCanBeTurnedOff(Engine engine) {
    assertThat(Shelf.books(engine).run(search -> search.size(1).trackTotalHits(false)).total())
        .isEqualTo(new Total(1, true));
  }
}
