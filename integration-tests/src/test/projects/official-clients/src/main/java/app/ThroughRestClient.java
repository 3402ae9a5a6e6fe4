package app;

import dev.searchwright.Dialect;
import dev.searchwright.search.Search;
import dev.searchwright.search.SearchResult;
import java.io.IOException;
import java.io.InputStream;
import org.elasticsearch.client.Request;
import org.elasticsearch.client.RestClient;

final class ThroughRestClient {
  static <D> SearchResult<D> search(RestClient client, Dialect dialect, Search<D> search)
      throws IOException {
    Request request = new Request("POST", search.path());
    request.addParameters(search.parameters());
    request.setJsonEntity(search.toJson(dialect));
    try (InputStream reply = client.performRequest(request).getEntity().getContent()) {
      return search.read(reply);
    }
  }
}
