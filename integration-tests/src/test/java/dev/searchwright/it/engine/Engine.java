package dev.searchwright.it.engine;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.searchwright.client.SearchClient;
import dev.searchwright.it.host.Io;
import dev.searchwright.search.Index;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A running engine. Other tests share it, so a test keeps to names from {@link #newIndexName}. */
public final class Engine {
  private static final ObjectMapper JSON = new ObjectMapper();
  static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  private final EngineKind kind;
  private final URI uri;
  private final String marker =
      "it" + UUID.randomUUID().toString().replace("-", "").substring(0, 12);
  private final AtomicInteger names = new AtomicInteger();

  /** What marks the names that were given out while a fixture was made, which holds this lock. */
  private final List<String> lasting = new ArrayList<>();

  private final Map<Class<?>, Object> fixtures = new HashMap<>();

  private Engine(EngineKind kind, URI uri) {
    this.kind = kind;
    this.uri = uri;
  }

  /** Connects to an engine, and has it give the tests' indexes no replicas. */
  static Engine at(EngineKind kind, URI uri) {
    Engine engine = new Engine(kind, uri);
    // A legacy template, since those may overlap with each other. Elasticsearch refuses one for as
    // long as a
    // test of another run has a composable template.
    String template =
        "{\"index_patterns\":[\""
            + engine.pattern()
            + "\"],\"settings\":{\"number_of_replicas\":0}}";
    for (int attempt = 1; ; attempt++) {
      try {
        engine.call("PUT", "/_template/" + engine.marker, template);
        return engine;
      } catch (IllegalStateException e) {
        if (attempt == 100 || !String.valueOf(e.getMessage()).contains("composable")) {
          throw e;
        }
        Io.run(() -> Thread.sleep(200));
      }
    }
  }

  /** Which engine this is. */
  public EngineKind kind() {
    return kind;
  }

  /** Its HTTP address, with no trailing slash. */
  public URI uri() {
    return uri;
  }

  /**
   * An index name that starts with the prefix and that no other test or JVM has. An index whose
   * name is this, or starts with it, has no replicas by default and is deleted when its test class
   * ends; a fixture's, when all do.
   */
  public String newIndexName(String prefix) {
    // The fixed width keeps one name from being the start of another.
    String unique = String.format(Locale.ROOT, "-%s-%05d", marker, names.incrementAndGet());
    if (Thread.holdsLock(this)) {
      lasting.add(unique);
    }
    return prefix + unique;
  }

  /** Makes indexes that other test classes use too, so that they outlive this one. */
  public synchronized <T> T lasting(Supplier<T> create) {
    return create.get();
  }

  /** Deletes the indexes that no fixture has. An engine gets slower with each one that it holds. */
  synchronized void deleteUsedIndexes() {
    List<String> used = new ArrayList<>(indexes());
    used.removeIf(index -> index.startsWith(".") || lasting.stream().anyMatch(index::contains));
    delete(used);
  }

  /**
   * Sends a request and returns the reply, which is a missing node if it has no body.
   *
   * @param path the path and query, already encoded
   * @param json the body: JSON, or JSON lines for a bulk request
   * @throws IllegalStateException with the status and reply, if the status is not 2xx
   */
  public JsonNode call(String method, String path, @Nullable String json) {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create(uri + (path.startsWith("/") ? "" : "/") + path))
            .timeout(Duration.ofMinutes(2));
    if (json == null) {
      request.method(method, BodyPublishers.noBody());
    } else {
      request
          .method(method, BodyPublishers.ofString(json))
          .header("Content-Type", "application/json");
    }
    HttpResponse<String> reply = Io.get(() -> HTTP.send(request.build(), BodyHandlers.ofString()));
    if (reply.statusCode() / 100 != 2) {
      throw new IllegalStateException(
          "%s answered %s %s with %d: %s"
              .formatted(kind, method, path, reply.statusCode(), reply.body()));
    }
    return Io.get(() -> JSON.readTree(reply.body()));
  }

  /** The client that tests share. */
  public SearchClient client() {
    return once(SearchClient.class, () -> SearchClient.connect(uri));
  }

  /** A new index of a class, in which these documents can be searched. */
  public <D> Index<D> load(Index<D> type, List<D> documents) {
    Index<D> index = type.index(newIndexName("loaded"));
    client().createIndex(index);
    return add(index, documents);
  }

  /** Makes more documents searchable in an index. */
  public <D> Index<D> add(Index<D> index, List<D> documents) {
    client().bulk(index, documents);
    client().refresh(index);
    return index;
  }

  /** This engine's fixture of a class, created at the first call. It may use other fixtures. */
  public synchronized <T> T once(Class<T> key, Supplier<T> create) {
    Object fixture = fixtures.get(key);
    if (fixture == null) {
      fixture = create.get();
      fixtures.put(key, fixture);
    }
    return key.cast(fixture);
  }

  /**
   * Deletes the data streams and templates named by {@link #newIndexName}. Call it after a test
   * that makes one.
   */
  public void deleteTemplates() {
    call("GET", "/_resolve/index/" + pattern(), null)
        .path("data_streams")
        .forEach(stream -> call("DELETE", "/_data_stream/" + stream.path("name").asText(), null));
    call("GET", "/_index_template?filter_path=index_templates.name", null)
        .findValuesAsText("name")
        .stream()
        .filter(template -> template.contains(marker))
        .forEach(template -> call("DELETE", "/_index_template/" + template, null));
  }

  /** Deletes all that is named by {@link #newIndexName}. */
  void cleanUp() {
    deleteTemplates();
    delete(indexes());
    call("DELETE", "/_template/" + marker, null);
  }

  private List<String> indexes() {
    List<String> all = new ArrayList<>();
    call("GET", "/" + pattern() + "/_settings/index.uuid?expand_wildcards=all", null)
        .fieldNames()
        .forEachRemaining(all::add);
    return all;
  }

  /** By name, as Elasticsearch refuses a wildcard, and as many at a time as fit in a URL. */
  private void delete(List<String> indexes) {
    for (int from = 0; from < indexes.size(); from += 20) {
      String list = String.join(",", indexes.subList(from, Math.min(indexes.size(), from + 20)));
      call("DELETE", "/" + URLEncoder.encode(list, UTF_8) + "?ignore_unavailable=true", null);
    }
  }

  private String pattern() {
    return "*-" + marker + "-*";
  }

  @Override
  public String toString() {
    return kind + " at " + uri;
  }
}
