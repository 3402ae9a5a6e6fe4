package app;

import dev.searchwright.Dialect;
import dev.searchwright.search.Search;
import dev.searchwright.search.SearchResult;
import java.io.IOException;
import org.opensearch.client.opensearch.OpenSearchClient;
import org.opensearch.client.opensearch.generic.Request;
import org.opensearch.client.opensearch.generic.Requests;
import org.opensearch.client.opensearch.generic.Response;

final class ThroughOpenSearchJava {
  static <D> SearchResult<D> search(OpenSearchClient client, Search<D> search) throws IOException {
    Request request =
        Requests.builder()
            .method("POST")
            .endpoint(search.path())
            .query(search.parameters())
            .json(search.toJson(Dialect.OPENSEARCH))
            .build();
    try (Response reply = client.generic().execute(request)) {
      return search.read(reply.getBody().orElseThrow().body());
    }
  }
}
