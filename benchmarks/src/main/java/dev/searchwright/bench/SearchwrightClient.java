package dev.searchwright.bench;

import static dev.searchwright.bench.ItemFields.ITEM;

import dev.searchwright.client.BulkOptions;
import dev.searchwright.client.SearchClient;
import java.net.URI;
import java.util.List;

/** Searchwright, on the JDK's HTTP client. */
final class SearchwrightClient implements Client {
  private final SearchClient client;

  SearchwrightClient(URI node) {
    this.client = SearchClient.connect(node);
  }

  @Override
  public List<Item> search(Input input) {
    return client.search(SearchwrightContender.request(input)).documents();
  }

  @Override
  public void load(List<Item> items) {
    client.bulk(ITEM, items, BulkOptions.of(ITEM).batchSize(BATCH));
  }

  @Override
  public void close() {
    client.close();
  }
}
