package app;

import static app.BookFields.BOOK;

import dev.searchwright.SearchException;
import dev.searchwright.client.SearchClient;
import dev.searchwright.client.WriteOptions;
import dev.searchwright.search.Index;
import java.net.URI;
import java.util.List;
import software.amazon.awssdk.auth.credentials.AwsSessionCredentials;
import software.amazon.awssdk.auth.credentials.StaticCredentialsProvider;

/** Takes the address of a gateway and the name of a new index. The credentials are made up. */
public final class Main {
  public static void main(String[] arguments) {
    URI gateway = URI.create(arguments[0]);
    Index<Book> books = BOOK.index(arguments[1]);
    String id = "a/b c+\u00e9";

    try (SearchClient client = amazon("made-up-secret").connect(gateway)) {
      client.createIndex(books);
      client.bulk(books, List.of(new Book("1", 10), new Book("2", 20)));
      client.index(books, new Book(id, 30), WriteOptions.defaults().routing("x y&z=*").refresh());
      System.out.println("pages: " + client.get(books, id, "x y&z=*").orElseThrow().pages());
      System.out.println("long: " + client.count(books.search().where(BOOK.pages.gt(10))));
    }
    try (SearchClient client = amazon("another-secret").connect(gateway)) {
      client.count(books.search());
    } catch (SearchException e) {
      System.out.println(e.getMessage());
    }
  }

  private static Amazon amazon(String secret) {
    return new Amazon(
        StaticCredentialsProvider.create(
            AwsSessionCredentials.create("MADEUPKEY", secret, "made-up-session")),
        "eu-west-1",
        "es");
  }
}
