package app;

import static app.BookFields.BOOK;

import co.elastic.clients.elasticsearch.ElasticsearchClient;
import co.elastic.clients.json.jackson.JacksonJsonpMapper;
import co.elastic.clients.transport.rest_client.RestClientTransport;
import dev.searchwright.Dialect;
import dev.searchwright.client.SearchClient;
import dev.searchwright.search.Index;
import dev.searchwright.search.Search;
import dev.searchwright.search.SearchResult;
import java.net.URI;
import java.time.LocalDate;
import java.util.List;
import org.apache.hc.core5.http.HttpHost;
import org.elasticsearch.client.RestClient;
import org.opensearch.client.opensearch.OpenSearchClient;
import org.opensearch.client.transport.httpclient5.ApacheHttpClient5TransportBuilder;

/** Sends one search through each client that the engine at the first argument has. */
public final class Main {
  public static void main(String[] arguments) throws Exception {
    Index<Book> books = BOOK.index(arguments[1]);
    Dialect dialect;
    try (SearchClient client = SearchClient.connect(URI.create(arguments[0]))) {
      client.createIndex(books);
      client.bulk(
          books,
          List.of(
              new Book("1", "The café fox", "fable", LocalDate.of(2020, 1, 2)),
              new Book("2", "The dog", "fable", LocalDate.of(2021, 3, 4))));
      client.refresh(books);
      dialect = client.dialect();
      System.out.println("after: " + BeforeAndAfter.after(client, books, "café"));
    }
    Search<Book> search =
        books.search().where(BOOK.title.match("café")).aggregate(BOOK.genre.terms());

    try (RestClient rest =
        RestClient.builder(org.apache.http.HttpHost.create(arguments[0])).build()) {
      print("low-level", ThroughRestClient.search(rest, dialect, search));
      if (dialect == Dialect.ELASTICSEARCH) {
        var client = new ElasticsearchClient(new RestClientTransport(rest, new JacksonJsonpMapper()));
        print("elasticsearch-java", ThroughElasticsearchJava.search(client, search));
        System.out.println("before: " + BeforeAndAfter.before(client, arguments[1], "café"));
        System.out.println("misspelt: " + BeforeAndAfter.misspelt(client, arguments[1], "café"));
        return;
      }
    }
    try (var transport =
        ApacheHttpClient5TransportBuilder.builder(HttpHost.create(arguments[0])).build()) {
      print(
          "opensearch-java", ThroughOpenSearchJava.search(new OpenSearchClient(transport), search));
    }
  }

  private static void print(String client, SearchResult<Book> result) {
    var genre = result.get(BOOK.genre.terms()).buckets().get(0);
    Book book = result.documents().get(0);
    System.out.println(client + ": " + book.published() + " " + genre.key() + "=" + genre.count());
  }
}
