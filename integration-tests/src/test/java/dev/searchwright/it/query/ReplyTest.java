package dev.searchwright.it.query;

import static dev.searchwright.it.query.BookFields.BOOK;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.searchwright.PartialResultException;
import dev.searchwright.SearchException;
import dev.searchwright.hit.Row;
import dev.searchwright.hit.Total;
import dev.searchwright.search.Cursor;
import dev.searchwright.search.Search;
import dev.searchwright.search.SearchResult;
import dev.searchwright.value.GeoPoint;
import java.io.ByteArrayInputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Replies that another client fetched, and the cursors that come from them. */
class ReplyTest {
  private static final Search<Book> BY_PRICE = BOOK.search().sort(BOOK.price.asc()).size(1);

  /** Worked out from the format in docs/search.md. Users keep cursors, so it has to stay valid. */
  private static final String VERSION_1 = "AXqHGRkyZLbNWzEuMTAsIsOpIl3p9exE";

  private static SearchResult<Book> read(Search<Book> search, String reply) {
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
  void theCursorFormatIsStable() {
    SearchResult<Book> page =
        read(BY_PRICE.after(Cursor.START), "{'hits':{'hits':[{'_source':{},'sort':[1.10,'é']}]}}");
    assertThat(page.nextCursor()).contains(Cursor.parse(VERSION_1));
    assertThat(BY_PRICE.after(Cursor.parse(VERSION_1)).toJson())
        .contains("\"search_after\":[1.10,\"é\"]");
    assertThat(Cursor.parse(null)).isEqualTo(Cursor.START).hasToString("");
  }

  @Test
  void everyDamageToACursorIsNoticed() {
    List<String> damaged =
        new ArrayList<>(List.of("%%", "null", VERSION_1 + "A", VERSION_1 + "=", " " + VERSION_1));
    for (int i = 0; i < VERSION_1.length(); i++) {
      damaged.add(
          VERSION_1.substring(0, i)
              + (VERSION_1.charAt(i) == 'A' ? 'B' : 'A')
              + VERSION_1.substring(i + 1));
      damaged.add(VERSION_1.substring(0, Math.max(1, i)));
    }
    assertThat(damaged)
        .allSatisfy(
            text ->
                assertThatIllegalArgumentException()
                    .isThrownBy(() -> Cursor.parse(text))
                    .withMessageContaining("damaged"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"[1,\"a\"],\"size\":9", "[1,{\"a\":1}]", "[1]", "[1,2,3]", "1", ""})
  void aCursorWithAGoodChecksumCanHoldOnlySortValues(String values) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> BY_PRICE.after(Cursor.parse(cursor(1, values))));
  }

  @Test
  void aLaterVersionIsRefusedAsSuch() {
    assertThat(Cursor.parse(cursor(1, "[1.10,\"é\"]"))).hasToString(VERSION_1);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Cursor.parse(cursor(2, "[1,2]")))
        .withMessageContaining("version 2");
  }

  private static String cursor(int version, String values) {
    byte[] json = values.getBytes(StandardCharsets.UTF_8);
    ByteBuffer bytes = ByteBuffer.allocate(13 + json.length);
    bytes.put((byte) version).put(Base64.getUrlDecoder().decode(VERSION_1), 1, 8).put(json);
    CRC32 checksum = new CRC32();
    checksum.update(bytes.array(), 0, bytes.position());
    return Base64.getUrlEncoder()
        .withoutPadding()
        .encodeToString(bytes.putInt((int) checksum.getValue()).array());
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
