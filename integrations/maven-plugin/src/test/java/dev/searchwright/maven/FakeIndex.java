package dev.searchwright.maven;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.searchwright.client.SearchClient;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;

/** A server with one index, for given documents, credentials and refusals. */
final class FakeIndex implements AutoCloseable {
  private final HttpServer server;
  private final String mapping;
  private final ArrayNode hits = Trees.JSON.createArrayNode();

  /** The last request's credentials. */
  volatile String authorization = "";

  /** Requests whose path ends so are refused, by a reply that quotes their credentials. */
  volatile String forbidden = "none";

  /** Serves these documents, under the ids 1, 2 and so on. */
  FakeIndex(String mapping, String... documents) throws IOException {
    this.mapping = mapping;
    for (String document : documents) {
      hits.addObject()
          .put("_id", Integer.toString(hits.size()))
          .set("_source", Scaffolds.json(document));
    }
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext("/", this::answer);
    server.start();
  }

  String url() {
    return "http://127.0.0.1:" + server.getAddress().getPort();
  }

  Scaffold scaffold() {
    return scaffold(new Login(url(), null, Map.of(), null));
  }

  Scaffold scaffold(Login login) {
    try (SearchClient client = login.connect()) {
      return Scaffold.ofIndex(client, "items", Scaffolds.request());
    }
  }

  private void answer(HttpExchange exchange) throws IOException {
    String path = exchange.getRequestURI().getPath();
    authorization = Objects.toString(exchange.getRequestHeaders().getFirst("Authorization"), "");
    String reply =
        path.endsWith(forbidden)
            ? "{'error': {'type': 'security_exception', 'reason': 'not with "
                + authorization
                + "'}}"
            : path.endsWith("_search")
                ? "{'hits': {'hits': " + hits + "}}"
                : "{'items': {'mappings': " + mapping + "}}";
    byte[] bytes = Scaffolds.json(reply).toString().getBytes(StandardCharsets.UTF_8);
    exchange.getResponseHeaders().add("Content-Type", "application/json");
    exchange.sendResponseHeaders(path.endsWith(forbidden) ? 403 : 200, bytes.length);
    exchange.getResponseBody().write(bytes);
    exchange.close();
  }

  @Override
  public void close() {
    server.stop(0);
  }
}
