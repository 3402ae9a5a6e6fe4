package dev.searchwright.internal.dialect;

import dev.searchwright.Dialect;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.Json;
import dev.searchwright.internal.json.JsonObjects;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.schema.MappingType;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * A vector field as each engine spells it. The model has Elasticsearch's parameters, and
 * OpenSearch's {@code engine}.
 */
public final class VectorMapping {
  /** Without it OpenSearch builds no graph. */
  public static final String KNN = "index.knn";

  /** With it OpenSearch rebuilds each stored document, and rounds the decimals in it. */
  public static final String DERIVED_SOURCE = "index.knn.derived_source.enabled";

  private VectorMapping() {}

  static Options parameters(FieldModel<?> field, Dialect dialect) {
    Options declared = field.parameters();
    Options shared = declared.without("engine");
    if (dialect == Dialect.ELASTICSEARCH) {
      return shared;
    }
    Options rest =
        shared
            .without("dims")
            .without("index")
            .without("similarity")
            .without("index_options")
            .with("dimension", Objects.requireNonNull(declared.get("dims")));
    return rest.has("method") || rest.has("model_id")
        ? rest
        : rest.with("method", method(declared));
  }

  private static Fragment method(Options declared) {
    Map<String, String> graph = indexOptions(declared);
    boolean flat = Json.unquoted(graph.getOrDefault("type", "")).endsWith("flat");
    graph.keySet().retainAll(Set.of("m", "ef_construction"));
    return out -> {
      out.begin()
          .put("name", flat ? "flat" : "hnsw")
          .put("engine", Objects.requireNonNullElse(declared.text("engine"), "lucene"))
          .put("space_type", spaceType(Objects.requireNonNull(declared.text("similarity"))));
      if (!graph.isEmpty()) {
        out.name("parameters").raw(JsonObjects.json(graph));
      }
      out.end();
    };
  }

  /** Whether the class asks for scores from the vectors as they are. */
  public static boolean isUnquantized(FieldModel<?> field) {
    return Json.unquoted(indexOptions(field.parameters()).getOrDefault("type", ""))
        .matches("hnsw|flat");
  }

  /** Whether the class asks for no graph, which only Elasticsearch can do without. */
  static boolean isFlat(FieldModel<?> field) {
    return field.type() == MappingType.DENSE_VECTOR
        && Json.unquoted(indexOptions(field.parameters()).getOrDefault("type", ""))
            .endsWith("flat");
  }

  private static Map<String, String> indexOptions(Options declared) {
    return JsonObjects.of(Objects.requireNonNullElse(declared.text("index_options"), "{}"));
  }

  private static String spaceType(String similarity) {
    return switch (similarity) {
      case "cosine" -> "cosinesimil";
      case "l2_norm" -> "l2";
      default -> "innerproduct";
    };
  }
}
