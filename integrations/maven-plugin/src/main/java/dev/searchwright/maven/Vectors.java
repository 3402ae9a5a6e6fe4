package dev.searchwright.maven;

import com.fasterxml.jackson.databind.JsonNode;
import dev.searchwright.annotation.DenseVector;
import dev.searchwright.annotation.Similarity;
import java.util.Map;
import java.util.Optional;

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
    return Optional.of(
        similarity == Similarity.COSINE ? vector : vector.with("similarity", similarity));
  }
}
