package dev.searchwright.internal.index;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.searchwright.Dialect;
import dev.searchwright.internal.dialect.VectorMapping;
import dev.searchwright.internal.index.Difference.Remedy;
import dev.searchwright.internal.schema.FieldModel;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Compares a vector field with the live one, and with the settings that it depends on. */
record VectorCheck(Fit fit, FieldModel<?> field, String path, ObjectNode declared) {
  void run(LiveField live) {
    ObjectNode node = live.node();
    int before = fit.differences().size();
    if (fit.dialect == Dialect.OPENSEARCH) {
      openSearch(node);
    } else {
      elasticsearch(node);
    }
    if (fit.differences().size() == before && fit.thorough) {
      graph(node);
    }
    if (fit.differences().size() > before && fit.thorough) {
      fit.note(path, node + " is replaced by the class's mapping");
      node.removeAll().setAll(declared.deepCopy());
    }
  }

  private void elasticsearch(JsonNode live) {
    same(
        "dims",
        declared.path("dims").asText(),
        live.path("dims").asText(declared.path("dims").asText()));
    same("index", "true", live.path("index").asText("true"));
    same(
        "similarity",
        declared.path("similarity").asText(),
        live.path("similarity").asText(declared.path("similarity").asText()));
    same(
        "element_type",
        declared.path("element_type").asText("float"),
        live.path("element_type").asText("float"));
    String method = live.at("/index_options/type").asText("hnsw");
    quantization(method.matches("hnsw|flat") ? "" : method);
  }

  private void openSearch(JsonNode live) {
    // A trained model holds the dimension and the space in place of the mapping.
    if (!live.has("model_id")) {
      same("dims", declared.path("dimension").asText(), live.path("dimension").asText());
      same("space_type", space(declared), space(live));
    }
    same("data_type", dataType(declared), dataType(live));
    if (knnIsOff(fit)) {
      same(VectorMapping.KNN, "true", "false");
    }
    String encoder = live.at("/method/parameters/encoder/name").asText("flat");
    String compression =
        live.path("compression_level")
            .asText(live.path("mode").asText().equals("on_disk") ? "32x" : "1x");
    quantization(!encoder.equals("flat") ? encoder : compression.equals("1x") ? "" : compression);
  }

  /** What only changes speed and recall. The engine is compared only if the class names one. */
  private void graph(JsonNode live) {
    List<String> pointers = new ArrayList<>(List.of("/index_options", "/method/parameters"));
    if (field.parameters().has("engine")) {
      pointers.add("/method/engine");
    }
    for (String pointer : pointers) {
      if (!declared.at(pointer).isMissingNode()
          && !Trees.says(live.at(pointer), declared.at(pointer))) {
        String name = pointer.substring(1).replace('/', '.') + " ";
        fit.change(
            path,
            name + Trees.text(declared.at(pointer)),
            name + Trees.text(live.at(pointer)),
            Remedy.NEW_INDEX);
      }
    }
  }

  private void quantization(String method) {
    if (!method.isEmpty() && VectorMapping.isUnquantized(field)) {
      fit.harm(path, "quantized false", "quantization " + method, Remedy.NEW_INDEX_LATER);
    }
  }

  private void same(String name, String expected, String actual) {
    if (!expected.equals(actual)) {
      fit.harm(path, name + " " + expected, name + " " + actual, Remedy.NEW_INDEX);
    }
  }

  /** OpenSearch has the similarity in the field's method or beside it, and l2 by default. */
  private static String space(JsonNode vector) {
    return vector.at("/method/space_type").asText(vector.path("space_type").asText("l2"));
  }

  private static String dataType(JsonNode vector) {
    return vector.path("data_type").asText("float").toLowerCase(Locale.ROOT);
  }

  /**
   * Whether this is an OpenSearch index that cannot search vectors, which only its creation
   * decides.
   */
  static boolean knnIsOff(Fit fit) {
    return fit.dialect == Dialect.OPENSEARCH
        && !fit.index.settings().get().isMissingNode()
        && !fit.index.setting(VectorMapping.KNN).equals("true");
  }

  /** Where OpenSearch rebuilds documents around their vectors, decimals come back as doubles. */
  static void derivedSource(Fit fit, FieldModel<?> document) {
    if (fit.dialect == Dialect.OPENSEARCH
        && document.holdsVectors()
        && hasDecimals(document)
        && fit.index.setting(VectorMapping.DERIVED_SOURCE).equals("true")) {
      fit.harm(
          "_source",
          "exact decimals",
          VectorMapping.DERIVED_SOURCE + " true, which rounds them",
          Remedy.NEW_INDEX_LATER);
    }
  }

  private static boolean hasDecimals(FieldModel<?> field) {
    return field.storage().type() == BigDecimal.class
        || field.children().stream().anyMatch(VectorCheck::hasDecimals);
  }
}
