package dev.searchwright.it.index;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.host.Io;
import dev.searchwright.search.Index;
import java.io.InputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;

/** Requests in JSON with single quotes, for what other programs did to an index. */
final class Raw {
  private Raw() {}

  static JsonNode call(Engine engine, String method, String path, String json) {
    return engine.call(method, path, json.replace('\'', '"'));
  }

  /** A new index with this body, seen through a class. */
  static <D> Index<D> create(Engine engine, Index<D> type, String body) {
    Index<D> index = type.index(engine.newIndexName("life"));
    call(engine, "PUT", index.indexName(), body);
    return index;
  }

  static <D> Index<D> withFields(Engine engine, Index<D> type, String properties) {
    return create(engine, type, "{'mappings':{'properties':{" + properties + "}}}");
  }

  /** The aliases, mappings and flat settings of the one index that a name stands for. */
  static JsonNode describe(Engine engine, Index<?> index) {
    JsonNode all = engine.call("GET", index.indexName() + "?flat_settings=true", null);
    assertThat(all).hasSize(1);
    return all.iterator().next();
  }

  /** The indexes whose names start with this one. */
  static List<String> family(Engine engine, Index<?> index) {
    return engine
        .call("GET", index.indexName() + "*/_settings/index.uuid", null)
        .properties()
        .stream()
        .map(Map.Entry::getKey)
        .toList();
  }

  /** A reply as it was sent. */
  static String text(Engine engine, String path) {
    return Io.get(
        () -> {
          try (InputStream in = URI.create(engine.uri() + "/" + path).toURL().openStream()) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
          }
        });
  }

  static String json(JsonNode node) {
    return node.toString().replace('"', '\'');
  }
}
