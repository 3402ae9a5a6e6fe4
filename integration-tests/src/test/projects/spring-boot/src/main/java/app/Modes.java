package app;

import static app.BookFields.BOOK;

import dev.searchwright.client.SearchClient;
import java.util.List;
import org.springframework.boot.SpringApplication;

/** Starts the application in one mode after another, on an index that does not fit at first. */
public final class Modes {
  public static void main(String[] arguments) {
    for (String mode : List.of("verify", "create", "migrate", "verify")) {
      try (var context =
          SpringApplication.run(
              Application.class,
              "--spring.main.web-application-type=none",
              "--spring.elasticsearch.uris=" + arguments[0],
              "--searchwright.startup=" + mode,
              "--books.index=" + arguments[1])) {
        var fables = BOOK.index(arguments[1]).search().where(BOOK.genre.eq("Old fable"));
        System.out.println(mode + ": found " + context.getBean(SearchClient.class).count(fables));
      } catch (RuntimeException e) {
        System.out.println(mode + ": stopped");
      }
    }
  }
}
