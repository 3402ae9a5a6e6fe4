package dev.searchwright.maven;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.searchwright.annotation.DenseVector;
import dev.searchwright.annotation.Similarity;
import dev.searchwright.annotation.VectorEngine;
import dev.searchwright.annotation.VectorMethod;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Declares both engines' vector fields. */
final class Vectors {
  private static final Map<String, Similarity> SIMILARITIES =
      Map.of(
          "cosine",
          Similarity.COSINE,
          "cosinesimil",
          Similarity.COSINE,
          "l2_norm",
          Similarity.L2_NORM,
          "l2",
          Similarity.L2_NORM,
          "max_inner_product",
          Similarity.MAX_INNER_PRODUCT,
          "innerproduct",
          Similarity.MAX_INNER_PRODUCT);

  private Vectors() {}

  /** Empty for a vector that is not indexed, not of floats, or compared in another way. */
  static Optional<Annotation> annotation(MappedField field, Parameters parameters) {
    boolean isKnn = field.type().equals("knn_vector");
    JsonNode dimensions = parameters.take(isKnn ? "dimension" : "dims");
    Similarity similarity =
        SIMILARITIES.get(
            isKnn
                ? field
                    .parameters()
                    .path("method")
                    .path("space_type")
                    .asText(parameters.take("space_type").asText("l2"))
                : parameters.take("similarity").asText("cosine"));
    String element = parameters.take(isKnn ? "data_type" : "element_type").asText("float");
    if (similarity == null
        || !element.equalsIgnoreCase("float")
        || field.isOff("index")
        || dimensions.asInt() < 1
        || dimensions.asInt() > 4096) {
      return Optional.empty();
    }
    Annotation vector = Annotation.of(DenseVector.class).number("dimensions", dimensions);
    vector = similarity == Similarity.COSINE ? vector : vector.with("similarity", similarity);
    return Optional.of(isKnn ? withMethod(vector, parameters) : withOptions(vector, parameters));
  }

  /** Takes OpenSearch's method, if the annotation can say all of it. */
  private static Annotation withMethod(Annotation vector, Parameters parameters) {
    JsonNode method =
        parameters.takeIf(
            "method",
            given ->
                given.path("name").asText().equals("hnsw")
                    && given.path("engine").asText("lucene").matches("lucene|faiss")
                    && hasOnly(given.path("parameters"), "m", "ef_construction"));
    return withGraph(
        method.path("engine").asText().equals("faiss")
            ? vector.with("engine", VectorEngine.FAISS)
            : vector,
        method.path("parameters"));
  }

  /** Takes Elasticsearch's index options, if the annotation can say all of them. */
  private static Annotation withOptions(Annotation vector, Parameters parameters) {
    JsonNode options =
        parameters.takeIf(
            "index_options",
            given ->
                given.path("type").asText().matches("(int8_)?(hnsw|flat)")
                    && hasOnly(given, "type", "m", "ef_construction"));
    String type = options.path("type").asText("int8_hnsw");
    Annotation rounded = type.startsWith("int8_") ? vector : vector.with("quantized", false);
    return type.endsWith("flat")
        ? rounded.with("method", VectorMethod.FLAT)
        : withGraph(rounded, options);
  }

  private static Annotation withGraph(Annotation vector, JsonNode graph) {
    return vector
        .number("m", unless(16, graph.path("m")))
        .number("efConstruction", unless(100, graph.path("ef_construction")));
  }

  private static JsonNode unless(int standard, JsonNode number) {
    return number.asInt() == standard ? MissingNode.getInstance() : number;
  }

  private static boolean hasOnly(JsonNode object, String... members) {
    return Set.of(members).containsAll(Trees.members(object).keySet());
  }
}
