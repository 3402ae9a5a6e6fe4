package app;

import dev.searchwright.client.SearchClient;
import dev.searchwright.query.Query;
import dev.searchwright.search.Index;
import java.net.URI;
import java.time.LocalDate;
import java.util.List;

/** Writes, finds and reads back one document of each style, and prints what came of it. */
public record Matrix(SearchClient client, String prefix) {
  public static final LocalDate DAY = LocalDate.of(2024, 3, 5);

  public static void main(String[] args) {
    try (SearchClient client = SearchClient.connect(URI.create(args[0]))) {
      Matrix matrix = new Matrix(client, args[1]);
      Beans.run(matrix);
      Lomboks.run(matrix);
      app.configured.Configured.run(matrix);
      app.fluent.Fluent.run(matrix);
      AutoValues.run(matrix);
      Immutables.run(matrix);
      Interfaces.run(matrix);
      app.boot.Jackson3.run(matrix);
      Unreadable.run(matrix);
    }
  }

  /** The document must have the id "a". */
  public <D> void check(String style, Index<D> type, D document, Query<D> query) {
    Index<D> index = type.index(prefix + "-" + style);
    String outcome;
    try {
      client.createIndex(index);
      client.bulk(index, List.of(document));
      client.refresh(index);
      if (client.count(index.search().where(query)) != 1) {
        outcome = "not found";
      } else {
        outcome = read(index, document, query);
      }
    } catch (RuntimeException e) {
      outcome = "not written: " + e;
    }
    System.out.println(style + ": " + outcome);
  }

  private <D> String read(Index<D> index, D document, Query<D> query) {
    try {
      List<D> found = client.search(index.search().where(query)).documents();
      return found.equals(List.of(document)) ? "same" : "changed: " + found;
    } catch (RuntimeException e) {
      return "unreadable: " + e.getMessage().lines().findFirst().orElseThrow();
    }
  }
}
