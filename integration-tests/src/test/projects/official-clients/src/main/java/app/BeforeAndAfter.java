package app;

import static app.BookFields.BOOK;

import co.elastic.clients.elasticsearch.ElasticsearchClient;
import dev.searchwright.client.SearchClient;
import dev.searchwright.search.Index;
import java.io.IOException;

/** One search, written for elasticsearch-java and for Searchwright. */
final class BeforeAndAfter {
  static String before(ElasticsearchClient client, String index, String text) throws IOException {
    var reply =
        client.search(
            s ->
                s.index(index)
                    .size(0)
                    .query(q -> q.match(m -> m.field("title").query(text)))
                    .aggregations("genres", a -> a.terms(t -> t.field("genre"))),
            Book.class);
    String genre =
        reply.aggregations().get("genres").sterms().buckets().array().get(0).key().stringValue();
    return genre;
  }

  static String after(SearchClient client, Index<Book> books, String text) {
    var genres = BOOK.genre.terms();
    var result =
        client.search(books.search().size(0).where(BOOK.title.match(text)).aggregate(genres));
    String genre = result.get(genres).buckets().get(0).key();
    return genre;
  }

  /** A misspelt field, which Searchwright would not compile. */
  static int misspelt(ElasticsearchClient client, String index, String text) throws IOException {
    return client
        .search(s -> s.index(index).query(q -> q.match(m -> m.field("titel").query(text))), Book.class)
        .hits()
        .hits()
        .size();
  }
}
