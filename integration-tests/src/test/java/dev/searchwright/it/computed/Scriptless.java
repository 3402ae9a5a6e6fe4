package dev.searchwright.it.computed;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.searchwright.client.ClientBuilder;
import dev.searchwright.client.SearchClient;
import dev.searchwright.client.Transport;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineKind;
import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.util.Map;
import java.util.function.Function;

/**
 * Lets computed fields run on the Elasticsearch that has no Painless. A runtime field without a
 * script reads the source's member of its name. So this stores what each script would emit, and
 * takes the scripts out of the definitions. All else is the engine's own work.
 */
public final class Scriptless implements Transport {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  private final Map<String, Function<JsonNode, Object>> emitted;

  private Scriptless(Map<String, Function<JsonNode, Object>> emitted) {
    this.emitted = emitted;
  }

  /**
   * A client for an index that does not map new members. On OpenSearch it is a plain one.
   *
   * @param emitted by each field's path, its values for a source
   */
  public static ClientBuilder client(
      Engine engine, Map<String, Function<JsonNode, Object>> emitted) {
    ClientBuilder client = SearchClient.builder(engine.uri());
    return engine.kind() == EngineKind.ELASTICSEARCH
        ? client.transport(new Scriptless(emitted))
        : client;
  }

  @Override
  public Response send(Request request) throws IOException, InterruptedException {
    HttpRequest.Builder sent =
        HttpRequest.newBuilder(request.uri())
            .timeout(request.timeout())
            .method(request.method(), BodyPublishers.ofString(body(request)));
    request.headers().forEach(sent::header);
    HttpResponse<byte[]> reply = HTTP.send(sent.build(), BodyHandlers.ofByteArray());
    return new Response(reply.statusCode(), reply.headers().map(), reply.body());
  }

  private String body(Request request) throws IOException {
    String given = new String(request.body(), UTF_8);
    boolean bulk = request.uri().getPath().endsWith("_bulk");
    if (!bulk && !given.contains("runtime_mappings")) {
      return given;
    }
    StringBuilder changed = new StringBuilder();
    int number = 0;
    for (String line : given.lines().toList()) {
      ObjectNode json = (ObjectNode) JSON.readTree(line);
      if (bulk && number++ % 2 == 1) {
        emitted.forEach((path, values) -> json.set(path, JSON.valueToTree(values.apply(json))));
      }
      json.path("runtime_mappings").forEach(field -> ((ObjectNode) field).remove("script"));
      for (JsonNode sources : json.findValues("sources")) {
        sources.findValues("terms").forEach(source -> byField((ObjectNode) source));
      }
      changed.append(json).append('\n');
    }
    return changed.toString();
  }

  /** A composite's source of computed keywords has a script that drops repeated ones. */
  private static void byField(ObjectNode source) {
    JsonNode script = source.remove("script");
    if (script != null) {
      source.set("field", script.at("/params/field"));
    }
  }
}
