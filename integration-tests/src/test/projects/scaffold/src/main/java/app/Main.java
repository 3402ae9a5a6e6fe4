package app;

import static app.FlightFields.FLIGHT;

import dev.searchwright.client.SearchClient;
import java.net.URI;
import java.time.Instant;

/** Checks the scaffolded class against its index, and copies that index through the class. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    try (SearchClient client = SearchClient.connect(URI.create(arguments[0]))) {
      System.out.println("mismatches " + client.verify(FLIGHT));
      var late = FLIGHT.search().where(FLIGHT.timestamp.gt(Instant.parse("2026-03-02T00:00:00Z")));
      System.out.println("late " + client.search(late).documents().get(0).flightNum());

      var copy = FLIGHT.index(arguments[1]);
      client.createIndex(copy);
      client.bulk(copy, client.search(FLIGHT.search()).documents());
      client.refresh(copy);
    }
  }
}
