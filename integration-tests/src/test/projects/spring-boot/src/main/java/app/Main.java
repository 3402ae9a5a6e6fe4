package app;

import static app.BookFields.BOOK;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.NANOSECONDS;

import dev.searchwright.client.SearchClient;
import dev.searchwright.search.Index;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import java.io.InputStream;
import java.net.URI;
import java.time.LocalDate;
import org.springframework.boot.SpringApplication;
import tools.jackson.databind.json.JsonMapper;

/** Starts the application on loopback, asks it for a book over HTTP, and stops it. */
public final class Main {
  public static void main(String[] arguments) throws Exception {
    try (var context =
        SpringApplication.run(
            Application.class,
            "--server.address=127.0.0.1",
            "--server.port=0",
            "--management.endpoint.health.show-components=always",
            "--searchwright.uris=" + arguments[0],
            "--books.index=" + arguments[1])) {
      SearchClient client = context.getBean(SearchClient.class);
      Index<Book> books = BOOK.index(arguments[1]);
      System.out.println("mismatches: " + client.verify(books));
      client.index(books, new Book("1", "The fox", "fable", LocalDate.of(2020, 1, 2)));
      client.refresh(books);

      String port = context.getEnvironment().getProperty("local.server.port");
      JsonMapper json = context.getBean(JsonMapper.class);
      System.out.println(get(port, "/books?title=fox"));
      System.out.println("Spring's Jackson: " + json.version());

      String health = get(port, "/actuator/health/searchwright");
      System.out.println("health: " + json.readTree(health).path("status").asString());
      MeterRegistry meters = context.getBean(MeterRegistry.class);
      Timer searches = meters.get("searchwright.requests").tag("operation", "search").timer();
      System.out.println(
          "timed searches: " + searches.count() + ", above zero: " + (searches.max(NANOSECONDS) > 0));
    }
  }

  private static String get(String port, String path) throws Exception {
    try (InputStream reply = URI.create("http://127.0.0.1:" + port + path).toURL().openStream()) {
      return new String(reply.readAllBytes(), UTF_8);
    }
  }
}
