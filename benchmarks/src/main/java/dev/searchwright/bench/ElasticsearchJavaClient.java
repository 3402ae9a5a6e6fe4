package dev.searchwright.bench;

import co.elastic.clients.elasticsearch.ElasticsearchClient;
import co.elastic.clients.elasticsearch.core.BulkRequest;
import co.elastic.clients.elasticsearch.core.search.Hit;
import co.elastic.clients.json.jackson.JacksonJsonpMapper;
import co.elastic.clients.transport.rest5_client.Rest5ClientTransport;
import co.elastic.clients.transport.rest5_client.low_level.Rest5Client;
import java.io.IOException;
import java.net.URI;
import java.util.List;

/** elasticsearch-java, on Apache HttpClient 5. */
final class ElasticsearchJavaClient implements Client {
  private final ElasticsearchClient client;

  ElasticsearchJavaClient(URI node) {
    Rest5Client http =
        Rest5Client.builder(node)
            .setConnectionManagerCallback(pool -> pool.setMaxConnPerRoute(THREADS))
            .build();
    this.client =
        new ElasticsearchClient(
            new Rest5ClientTransport(http, new JacksonJsonpMapper(Item.mapper())));
  }

  @Override
  public List<Item> search(Input input) throws IOException {
    return client.search(ElasticsearchContender.request(input), Item.class).hits().hits().stream()
        .map(Hit::source)
        .toList();
  }

  @Override
  public void load(List<Item> items) throws IOException {
    for (int from = 0; from < items.size(); from += BATCH) {
      BulkRequest.Builder batch = new BulkRequest.Builder().index("items");
      for (Item item : items.subList(from, from + BATCH)) {
        batch.operations(write -> write.index(index -> index.id(item.sku()).document(item)));
      }
      if (client.bulk(batch.build()).errors()) {
        throw new IOException("A document was refused");
      }
    }
  }

  @Override
  public void close() throws IOException {
    client.close();
  }
}
