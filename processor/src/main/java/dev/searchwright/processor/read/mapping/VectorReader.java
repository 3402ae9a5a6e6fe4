package dev.searchwright.processor.read.mapping;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.TypeName;
import dev.searchwright.processor.model.Kind;
import dev.searchwright.processor.model.Shape;
import dev.searchwright.processor.model.Value;
import dev.searchwright.processor.read.source.Annotated;
import dev.searchwright.processor.read.source.Reading;
import java.util.Locale;

/** Reads {@code @DenseVector} into Elasticsearch's parameters, and OpenSearch's {@code engine}. */
final class VectorReader {
  private VectorReader() {}

  static Shape read(Reading reading, Annotated vector) {
    int dimensions = vector.number("dimensions").intValue();
    reading.check(
        dimensions >= 1 && dimensions <= 4096, vector, "dimensions", "must be from 1 to 4096");
    Shape shape =
        Shape.of(Kind.VECTOR, "dense_vector", Value.of(ArrayTypeName.of(TypeName.FLOAT)))
            .withJson("dims", Integer.toString(dimensions))
            .withJson("index", "true")
            .with("similarity", lowerCase(vector, "similarity"))
            .with("engine", vector.has("engine") ? lowerCase(vector, "engine") : "");
    String type = (vector.flag("quantized") ? "int8_" : "") + lowerCase(vector, "method");
    String graph =
        graph(reading, vector, "m", "m", 512)
            + graph(reading, vector, "efConstruction", "ef_construction", 3200);
    return type.equals("int8_hnsw") && graph.isEmpty()
        ? shape
        : shape.withJson("index_options", "{\"type\":\"" + type + "\"" + graph + "}");
  }

  /** The engines take any number here, and Lucene then refuses each document. */
  private static String graph(
      Reading reading, Annotated vector, String member, String parameter, int most) {
    int value = vector.number(member).intValue();
    if (value == 0) {
      return "";
    }
    if (reading.check(
        vector.text("method").equals("HNSW"),
        vector,
        member,
        "is only for the HNSW method. Remove it")) {
      reading.check(value >= 2 && value <= most, vector, member, "must be from 2 to " + most);
    }
    return ",\"" + parameter + "\":" + value;
  }

  private static String lowerCase(Annotated vector, String member) {
    return vector.text(member).toLowerCase(Locale.ROOT);
  }
}
