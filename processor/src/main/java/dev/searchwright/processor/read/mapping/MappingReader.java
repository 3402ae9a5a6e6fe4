package dev.searchwright.processor.read.mapping;

import dev.searchwright.processor.model.Kind;
import dev.searchwright.processor.model.Shape;
import dev.searchwright.processor.read.source.Annotated;
import dev.searchwright.processor.read.source.Reading;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Applies {@code @Mapping} to a field, and takes away what it switches off. */
final class MappingReader {
  private MappingReader() {}

  static Shape apply(Reading reading, Annotated mapping, Shape original, List<String> constants) {
    Kind kind = original.kind();
    boolean hasDocValues = kind.isExact() || kind == Kind.GEO_POINT;
    String misfit = "does not apply to a " + original.mappingType() + " field. Remove it";
    Shape shape = original;
    if (!mapping.flag("docValues") && reading.check(hasDocValues, mapping, "docValues", misfit)) {
      shape = shape.withJson("doc_values", "false");
    }
    if (!mapping.flag("index")
        && reading.check(hasDocValues || kind == Kind.TEXT, mapping, "index", misfit)) {
      shape =
          shape
              .withJson("index", "false")
              .withKind(kind == Kind.TEXT || !shape.hasDocValues() ? Kind.STORED : kind);
    }
    if (mapping.has("nullValue") && reading.check(kind.isExact(), mapping, "nullValue", misfit)) {
      boolean isPlainEnum = !constants.isEmpty() && shape.value().storedAs() == null;
      reading.check(
          !isPlainEnum || constants.contains(mapping.text("nullValue")),
          mapping,
          "nullValue",
          "is not one of " + constants);
      shape = withNullValue(reading, mapping, kind, shape);
    }
    List<String> dynamic = mapping.texts("dynamic");
    if (!dynamic.isEmpty()
        && reading.check(kind == Kind.OBJECT || kind == Kind.NESTED, mapping, "dynamic", misfit)) {
      reading.check(dynamic.size() == 1, mapping, "dynamic", "takes one value");
      shape = shape.with("dynamic", dynamic.get(0).toLowerCase(Locale.ROOT));
    }
    List<String> targets = mapping.texts("copyTo");
    if (!targets.isEmpty()
        && reading.check(kind.isExact() || kind.isText(), mapping, "copyTo", misfit)) {
      shape =
          shape.withReferences(
              targets.stream()
                  .map(target -> new Shape.Reference(target, mapping.site("copyTo")))
                  .toList());
    }
    return shape;
  }

  private static Shape withNullValue(Reading reading, Annotated mapping, Kind kind, Shape shape) {
    String text = mapping.text("nullValue");
    if (!kind.isNumber() && kind != Kind.BOOLEAN) {
      reading.check(!text.isEmpty(), mapping, "nullValue", "must not be empty");
      return shape.with("null_value", text);
    }
    String fraction = shape.mappingType().matches(".*float|double") ? "(\\.\\d+)?" : "";
    String form = kind == Kind.BOOLEAN ? "true|false" : "-?(0|[1-9]\\d*)" + fraction;
    int bits =
        Map.of("byte", 8, "short", 16, "integer", 32, "long", 64)
            .getOrDefault(shape.mappingType(), 0);
    reading.check(
        text.matches(form) && (bits == 0 || new BigInteger(text).bitLength() < bits),
        mapping,
        "nullValue",
        "is not a value of type " + shape.mappingType());
    return shape.withJson("null_value", text);
  }
}
