package dev.searchwright.search;

import static dev.searchwright.fixtures.documents.BookFields.BOOK;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.searchwright.fixtures.documents.Book;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The text of a cursor, which comes back from URLs and users' stores. */
class CursorTextTest {
  private static final Search<Book> BY_PRICE = BOOK.search().sort(BOOK.price.asc()).size(1);

  /** Worked out from the format in docs/search.md. Users keep cursors, so it has to stay valid. */
  private static final String VERSION_1 = "AcFdSQ-efyxHWzEuMTAsIsOpIl01S0SJ";

  @Test
  void theCursorFormatIsStable() {
    SearchResult<Book> page =
        OwnClientReplyTest.read(
            BY_PRICE.after(Cursor.START), "{'hits':{'hits':[{'_source':{},'sort':[1.10,'é']}]}}");
    assertThat(page.nextCursor()).contains(Cursor.parse(VERSION_1));
    assertThat(BY_PRICE.after(Cursor.parse(VERSION_1)).toJson())
        .contains("\"search_after\":[1.10,\"é\"]");
    assertThat(Cursor.parse(null)).isEqualTo(Cursor.START).hasToString("");
  }

  static Stream<String> damaged() {
    Stream<String> changed =
        IntStream.range(0, VERSION_1.length())
            .mapToObj(
                i ->
                    VERSION_1.substring(0, i)
                        + (VERSION_1.charAt(i) == 'A' ? 'B' : 'A')
                        + VERSION_1.substring(i + 1));
    Stream<String> cut =
        IntStream.range(1, VERSION_1.length()).mapToObj(i -> VERSION_1.substring(0, i));
    return Stream.concat(
        Stream.of("%%", "null", VERSION_1 + "A", VERSION_1 + "=", " " + VERSION_1),
        Stream.concat(changed, cut));
  }

  @ParameterizedTest
  @MethodSource("damaged")
  void everyDamageIsNoticed(String text) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Cursor.parse(text))
        .withMessageContaining("damaged");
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
}
