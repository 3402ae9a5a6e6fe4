package dev.searchwright.it.query;

import static dev.searchwright.fixtures.documents.BookFields.BOOK;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;

import dev.searchwright.client.SearchClient;
import dev.searchwright.fixtures.documents.Book;
import dev.searchwright.hit.Explanation;
import dev.searchwright.hit.Hit;
import dev.searchwright.hit.Total;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.query.Query;
import dev.searchwright.search.Collapse;
import dev.searchwright.search.Index;
import dev.searchwright.search.Search;
import dev.searchwright.search.SearchResult;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import shop.Order;
import shop.OrderFields;

class RequestTest {
  @EngineTest
  void totals(Engine engine) {
    Shelf<Book> shelf = Shelf.books(engine);
    assertThat(shelf.run(search -> search.size(1)).total()).isEqualTo(new Total(4, false));
    assertThat(shelf.run(search -> search.size(1).trackTotalHits(2)).total())
        .isEqualTo(new Total(2, true))
        .hasToString("2+");
  }

  @EngineTest
  void countingStopsAtTenThousandUnlessAsked(Engine engine) {
    List<Order> orders =
        IntStream.range(0, 10_001)
            .mapToObj(i -> new Order("o" + i, "c", 1, 1, Instant.EPOCH))
            .toList();
    Shelf<Order> shelf = Shelf.of(engine, OrderFields.ORDER, orders);
    assertThat(shelf.run(search -> search).total()).isEqualTo(new Total(10_000, true));
    assertThat(shelf.run(Search::trackTotalHits).total()).isEqualTo(new Total(10_001, false));
  }

  @EngineTest
  void postFilterLeavesAggregationsAlone(Engine engine) {
    Shelf<Book> shelf = Shelf.books(engine);
    var dearest = BOOK.price.max();
    SearchResult<Book> result =
        shelf.run(
            search ->
                search
                    .postFilter(BOOK.price.lt(25))
                    .postFilter(BOOK.price.gt(15))
                    .aggregate(dearest));
    assertThat(result.documents()).containsExactly(Shelf.B);
    assertThat(result.total().value()).isEqualTo(1);
    assertThat(result.get(dearest)).hasValue(40);
  }

  @EngineTest
  void minScoreAndTimeout(Engine engine) {
    Shelf<Book> shelf = Shelf.books(engine);
    shelf.lists(
        "d",
        search ->
            search.where(BOOK.price.gt(35).boost(5).or(BOOK.price.gt(5).boost(1))).minScore(2));
    assertThat(shelf.run(search -> search.timeout(Duration.ofMinutes(1))).hits()).hasSize(4);
  }

  @EngineTest
  void routingSearchesOneShard(Engine engine) {
    SearchClient client = Shelf.books(engine).client();
    Index<Book> index = BOOK.index(engine.newIndexName("query"));
    engine.call(
        "PUT",
        "/" + index.indexName() + "?wait_for_active_shards=all",
        "{\"settings\":{\"number_of_shards\":3}}");
    client.bulk(
        index,
        IntStream.range(0, 30)
            .mapToObj(
                i ->
                    new Book(
                        "é &=" + i,
                        null,
                        null,
                        null,
                        null,
                        null,
                        0,
                        null,
                        null,
                        null,
                        null,
                        null,
                        null,
                        null,
                        null)));
    client.refresh(index);
    List<Book> shard = client.search(index.search().routing("é &=7").size(30)).documents();
    assertThat(shard).extracting(Book::id).contains("é &=7").hasSizeLessThan(30);
  }

  @EngineTest
  void collapse(Engine engine) {
    Shelf<Book> shelf = Shelf.books(engine);
    shelf.lists("dcb", search -> search.sort(BOOK.price.desc()).collapse(Collapse.by(BOOK.author)));
    shelf.lists("abcd", search -> search.sort(BOOK.price.asc()).collapse(Collapse.by(BOOK.pages)));
    Hit<Book> ann =
        shelf
            .run(
                search ->
                    search
                        .sort(BOOK.price.asc())
                        .collapse(Collapse.by(BOOK.author).group(1, BOOK.price.desc())))
            .hits()
            .get(0);
    assertThat(ann.document()).isEqualTo(Shelf.A);
    assertThat(ann.group().total().value()).isEqualTo(2);
    assertThat(ann.group().hits()).extracting(Hit::document).containsExactly(Shelf.C);
    assertThatIllegalStateException()
        .isThrownBy(shelf.hits(BOOK.ids("a")).get(0)::group)
        .withMessageContaining("Collapse");
  }

  @EngineTest
  void explainAndNamedQueries(Engine engine) {
    Shelf<Book> shelf = Shelf.books(engine);
    Query<Book> query =
        BOOK.title
            .match("bear")
            .named("title")
            .or(BOOK.price.lt(25).and(BOOK.pages.exists()).named("cheap"));
    List<Hit<Book>> hits = shelf.run(search -> search.where(query).explain()).hits();
    assertThat(hits)
        .extracting(Hit::matchedQueries)
        .containsExactly(Set.of("title", "cheap"), Set.of("cheap"));
    Explanation why = hits.get(0).explanation().orElseThrow();
    assertThat(why.value()).isCloseTo(hits.get(0).score().orElseThrow(), within(1e-5));
    assertThat(why.toString()).contains("\n  ").contains("title:bear");
    assertThat(shelf.hits(query).get(0).explanation()).isEmpty();
  }

  @EngineTest
  void prettyJsonIsTheSameRequest(Engine engine) {
    Shelf<Book> shelf = Shelf.books(engine);
    String json = BOOK.search().where(BOOK.price.eq(20)).toPrettyJson();
    assertThat(json.lines()).hasSizeGreaterThan(5);
    assertThat(
            engine
                .call("POST", "/" + shelf.index().indexName() + "/_search", json)
                .at("/hits/hits")
                .findValuesAsText("_id"))
        .containsExactly("b");
  }
}
