package dev.searchwright.bench;

import static dev.searchwright.bench.ItemFields.ITEM;

import dev.searchwright.client.SearchClient;
import dev.searchwright.sample.engine.EmbeddedEngine;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Bulk load and search against a real engine on loopback, beside that engine's official client. */
record EngineWork(SearchClient admin, Client ours, Client official, Client bare) {
  private static final int SEARCHES = Timing.IS_TRIAL ? 20 : 200;
  private static final List<Item> ITEMS =
      IntStream.range(0, Timing.IS_TRIAL ? 2000 : 20_000).mapToObj(Item::numbered).toList();

  /** One round of one client, which gives how much it did each second. */
  private interface Round {
    double of(Client client) throws Exception;
  }

  static void run() throws Exception {
    try (EmbeddedEngine engine = EmbeddedEngine.start();
        SearchClient admin = SearchClient.connect(engine.uri());
        Client ours = Client.named(Contender.SEARCHWRIGHT, engine.uri());
        Client official = Client.named(Contender.OPENSEARCH, engine.uri());
        Client bare = Client.named(Client.BARE, engine.uri())) {
      new EngineWork(admin, ours, official, bare).measure();
    }
  }

  private void measure() throws Exception {
    Markdown.header(
        "each second",
        List.of(Contender.SEARCHWRIGHT, Contender.OPENSEARCH, Client.BARE),
        "against opensearch-java: Searchwright, HTTP alone");
    compare("documents loaded, one batch of 1,000 in flight", 17, this::loadAnew);
    for (int n = 0; n < 20; n++) {
      Input input = Input.numbered(n);
      if (!ours.search(input).equals(official.search(input))) {
        throw new IllegalStateException("The clients found different documents for " + input);
      }
    }
    compare("searches", 45, EngineWork::search);
  }

  /** The engine is still being compiled at first, so a third of all rounds only warm it up. */
  private void compare(String work, int rounds, Round round) throws Exception {
    List<Timing.Measure> turns =
        List.of(() -> round.of(ours), () -> round.of(official), () -> round.of(bare));
    Timing.mediansOf(Timing.rounds(rounds / 2), turns);
    List<Double> rates = Timing.mediansOf(Timing.rounds(rounds), turns);
    Markdown.row(
        work,
        Markdown.each("%,.0f", rates),
        String.format(
            Locale.ROOT, "%.2f, %.2f", rates.get(0) / rates.get(1), rates.get(2) / rates.get(1)));
  }

  private double loadAnew(Client client) throws Exception {
    admin.deleteIndex(ITEM);
    admin.createIndex(ITEM);
    double seconds = Timing.seconds(() -> client.load(ITEMS));
    admin.refresh(ITEM);
    if (admin.count(ITEM.search()) != ITEMS.size()) {
      throw new IllegalStateException("Documents were lost");
    }
    return ITEMS.size() / seconds;
  }

  private static double search(Client client) throws Exception {
    return SEARCHES / Timing.seconds(() -> searchAll(client));
  }

  private static void searchAll(Client client) throws IOException {
    for (int n = 0; n < SEARCHES; n++) {
      if (client.search(Input.numbered(n)).isEmpty()) {
        throw new IllegalStateException("A search found nothing");
      }
    }
  }
}
