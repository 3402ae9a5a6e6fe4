package dev.searchwright.search;

import static dev.searchwright.fixtures.documents.BookFields.BOOK;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.searchwright.PartialResultException;
import dev.searchwright.SearchException;
import dev.searchwright.fixtures.documents.Book;
import dev.searchwright.hit.Row;
import dev.searchwright.hit.Total;
import dev.searchwright.value.GeoPoint;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

/** Replies that another client fetched. */
class OwnClientReplyTest {
  private static final Search<Book> BY_PRICE = BOOK.search().sort(BOOK.price.asc()).size(1);

  /** Reads a reply that is written with single quotes. */
  static SearchResult<Book> read(Search<Book> search, String reply) {
    return search.read(
        new ByteArrayInputStream(reply.replace('\'', '"').getBytes(StandardCharsets.UTF_8)));
  }

  @Test
  void aSkippedClusterMakesTheResultPartial() {
    String reply = "{'_clusters':{'total':2,'successful':1,'skipped':1},'hits':{'hits':[]}}";
    assertThatThrownBy(() -> read(BY_PRICE, reply))
        .isInstanceOf(PartialResultException.class)
        .hasMessageContaining("1 of 2 clusters");
    assertThat(read(BY_PRICE.allowPartialResults(), reply).isPartial()).isTrue();
    assertThat(read(BY_PRICE, reply.replace("1,'skipped':1", "2")).isPartial()).isFalse();
  }

  @Test
  void anImpossibleValueIsASearchException() {
    Search<Book> search = BOOK.search().aggregate(BOOK.shop.geoCentroid().named("c"));
    String reply = "{'hits':{},'aggregations':{'c':{'count':1,'location':{'lat':91,'lon':0}}}}";
    assertThatThrownBy(() -> read(search, reply))
        .isInstanceOf(SearchException.class)
        .hasMessageContaining("91");
  }

  @Test
  void otherFormsOfTotalsAndNames() {
    String hit = "'hits':[{'_source':{},'matched_queries':{'n':1.5}}]";
    SearchResult<Book> result = read(BOOK.search(), "{'hits':{'total':7," + hit + "}}");
    assertThat(result.total()).isEqualTo(new Total(7, false));
    assertThat(result.hits().get(0).matchedQueries()).containsExactly("n");
    assertThat(read(BOOK.search(), "{'hits':{" + hit + "}}").total()).isEqualTo(new Total(1, true));
  }

  @Test
  void rowsReadEveryFormThatEnginesStore() {
    Row<Book> row =
        read(
                BOOK.search()
                    .select(BOOK.publisher.name, BOOK.shop, BOOK.tags, BOOK.pages, BOOK.price),
                "{'hits':{'hits':[{'_source':{'publisher.name':'a','publisher':[{'name':'b'},null],'shop':[-4.5,52],'tags':[['x'],null,'y'],'pages':'12','price':'dear'}}]}}")
            .rows()
            .get(0);
    assertThat(row.getAll(BOOK.publisher.name)).containsExactly("a", "b");
    assertThat(row.get(BOOK.shop)).contains(new GeoPoint(52, -4.5));
    assertThat(row.getAll(BOOK.tags)).containsExactly("x", "y");
    assertThat(row.get(BOOK.pages)).contains(12);
    assertThatThrownBy(() -> row.get(BOOK.price))
        .isInstanceOf(SearchException.class)
        .hasMessageContaining("price");
  }
}
