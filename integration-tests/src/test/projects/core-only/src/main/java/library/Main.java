package library;

import static java.nio.charset.StandardCharsets.UTF_8;
import static library.BookFields.BOOK;

import dev.searchwright.Dialect;
import java.io.ByteArrayInputStream;

/** Writes a mapping and a search, and reads a reply, as for a client of the user's own. */
final class Main {
  private static final String REPLY =
      """
      {"hits": {"hits": [{"_source": {"isbn": "1", "title": "Red fox", "pages": 120}}]},
       "aggregations": {"max_pages": {"value": 120}}}
      """;

  public static void main(String[] args) {
    var longest = BookAggs.max().pages();
    var search = BookQuery.where().title(f -> f.match("fox")).search().aggregate(longest);
    var result = search.read(new ByteArrayInputStream(REPLY.getBytes(UTF_8)));
    System.out.println(BOOK.mappingJson(Dialect.OPENSEARCH));
    System.out.println(search.toJson());
    System.out.println(result.documents() + " " + result.get(longest));
  }
}
