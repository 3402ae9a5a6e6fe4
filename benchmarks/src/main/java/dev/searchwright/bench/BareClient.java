package dev.searchwright.bench;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The least that a client on the JDK's HTTP client can cost. It sends requests that it made the
 * first time, and does not look into the replies, so the documents that it returns are stand-ins.
 */
final class BareClient implements Client {
  private static final String BULK =
      "/items/_bulk?filter_path=items.*.status,items.*.error,items.*.result";
  private static final Item STAND_IN = Item.numbered(0);

  private final HttpClient http =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).executor(Runnable::run).build();
  private final Map<Input, HttpRequest> searches = new ConcurrentHashMap<>();
  private final IdentityHashMap<List<Item>, List<HttpRequest>> loads = new IdentityHashMap<>();
  private final URI node;

  BareClient(URI node) {
    this.node = node;
  }

  @Override
  public List<Item> search(Input input) throws IOException {
    send(
        searches.computeIfAbsent(
            input,
            any -> post("/items/_search", "json", new SearchwrightContender().write(input))));
    return Collections.nCopies(input.size(), STAND_IN);
  }

  @Override
  public void load(List<Item> items) throws IOException {
    for (HttpRequest batch : batches(items)) {
      send(batch);
    }
  }

  private synchronized List<HttpRequest> batches(List<Item> items) throws IOException {
    List<HttpRequest> batches = loads.computeIfAbsent(items, any -> new ArrayList<>());
    for (int from = batches.size() * BATCH; from < items.size(); from += BATCH) {
      ObjectMapper mapper = Item.mapper();
      StringBuilder lines = new StringBuilder();
      for (Item item : items.subList(from, from + BATCH)) {
        lines.append("{\"index\":{\"_id\":\"").append(item.sku()).append("\"}}\n");
        lines.append(mapper.writeValueAsString(item)).append('\n');
      }
      batches.add(post(BULK, "x-ndjson", lines.toString().getBytes(StandardCharsets.UTF_8)));
    }
    return batches;
  }

  private HttpRequest post(String path, String type, byte[] body) {
    return HttpRequest.newBuilder(node.resolve(path))
        .header("Content-Type", "application/" + type)
        .POST(HttpRequest.BodyPublishers.ofByteArray(body))
        .build();
  }

  private void send(HttpRequest request) throws IOException {
    try {
      int status = http.send(request, HttpResponse.BodyHandlers.discarding()).statusCode();
      if (status != 200) {
        throw new IOException(request + " was answered with " + status);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException();
    }
  }

  @Override
  public void close() {
    // Before Java 21, the JDK's client ends with the garbage collector.
  }
}
