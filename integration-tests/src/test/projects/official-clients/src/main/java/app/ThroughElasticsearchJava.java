package app;

import static java.nio.charset.StandardCharsets.UTF_8;

import co.elastic.clients.elasticsearch.ElasticsearchClient;
import co.elastic.clients.transport.endpoints.BinaryEndpoint;
import co.elastic.clients.transport.endpoints.BinaryResponse;
import co.elastic.clients.util.BinaryData;
import dev.searchwright.Dialect;
import dev.searchwright.search.Search;
import dev.searchwright.search.SearchResult;
import java.io.IOException;
import java.util.Map;

final class ThroughElasticsearchJava {
  static <D> SearchResult<D> search(ElasticsearchClient client, Search<D> search)
      throws IOException {
    byte[] json = search.toJson(Dialect.ELASTICSEARCH).getBytes(UTF_8);
    BinaryEndpoint<Search<D>> endpoint =
        new BinaryEndpoint<>(
            "es/search",
            s -> "POST",
            Search::path,
            s -> Map.of(),
            Search::parameters,
            s -> Map.of(),
            s -> BinaryData.of(json, "application/json"),
            null);
    try (BinaryResponse reply = client._transport().performRequest(search, endpoint, null)) {
      return search.read(reply.content());
    }
  }
}
