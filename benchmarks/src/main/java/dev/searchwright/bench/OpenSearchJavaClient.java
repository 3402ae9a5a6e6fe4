package dev.searchwright.bench;

import java.io.IOException;
import java.net.URI;
import java.util.List;
import org.apache.hc.client5.http.impl.nio.PoolingAsyncClientConnectionManagerBuilder;
import org.apache.hc.core5.http.HttpHost;
import org.opensearch.client.json.jackson.JacksonJsonpMapper;
import org.opensearch.client.opensearch.OpenSearchClient;
import org.opensearch.client.opensearch.core.BulkRequest;
import org.opensearch.client.opensearch.core.search.Hit;
import org.opensearch.client.transport.OpenSearchTransport;
import org.opensearch.client.transport.httpclient5.ApacheHttpClient5TransportBuilder;

/** opensearch-java, on Apache HttpClient 5. */
final class OpenSearchJavaClient implements Client {
  private final OpenSearchTransport transport;
  private final OpenSearchClient client;

  OpenSearchJavaClient(URI node) {
    this.transport =
        ApacheHttpClient5TransportBuilder.builder(HttpHost.create(node))
            .setMapper(new JacksonJsonpMapper(Item.mapper()))
            .setHttpClientConfigCallback(
                http ->
                    http.setConnectionManager(
                        PoolingAsyncClientConnectionManagerBuilder.create()
                            .setMaxConnPerRoute(THREADS)
                            .build()))
            .build();
    this.client = new OpenSearchClient(transport);
  }

  @Override
  public List<Item> search(Input input) throws IOException {
    return client.search(OpenSearchContender.request(input), Item.class).hits().hits().stream()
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
    transport.close();
  }
}
