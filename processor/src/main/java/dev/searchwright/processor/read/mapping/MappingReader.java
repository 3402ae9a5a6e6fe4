package dev.searchwright.processor.read.mapping;

import dev.searchwright.processor.model.Kind;
import dev.searchwright.processor.model.Shape;
import dev.searchwright.processor.read.jackson.Property;
import dev.searchwright.processor.read.source.Annotated;
import dev.searchwright.processor.read.source.Reading;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Applies {@code @Mapping} to a field, and takes away what it switches off. */
public final class MappingReader {
  private MappingReader() {}

  static Shape apply(Reading reading, Annotated mapping, Shape original, List<String> constants) {
    return withWhatWorks(
        applyToObject(reading, mapping, withValueSettings(reading, mapping, original, constants)));
  }

  /** For a map's values: the other settings are the map's own. */
  static Shape applyToValues(
      Reading reading, Annotated mapping, Shape original, List<String> constants) {
    return withWhatWorks(withValueSettings(reading, mapping, original, constants));
  }

  /** Applies {@code dynamic} and the parameters that are passed through. */
  static Shape applyToObject(Reading reading, Annotated mapping, Shape original) {
    Kind kind = original.kind();
    Shape shape = original;
    List<String> dynamic = mapping.texts("dynamic");
    if (!dynamic.isEmpty()
        && reading.check(kind.isObject() && kind.hasPath(), mapping, "dynamic", misfit(shape))) {
      reading.check(dynamic.size() == 1, mapping, "dynamic", "takes one value");
      shape = shape.with("dynamic", dynamic.get(0).toLowerCase(Locale.ROOT));
    }
    reading.check(
        kind.hasPath() || !mapping.has("parameters"),
        mapping,
        "parameters",
        "has no field to go to, as the object is unwrapped. Remove it");
    return new PassedParameters(reading, mapping).addTo(shape);
  }

  /** Gives a field the kind that has only what its parameters leave working. */
  public static Shape withWhatWorks(Shape shape) {
    Kind kind = shape.kind();
    boolean answersFromDocValues = usesDocValues(kind) && shape.hasDocValues();
    if ((shape.isOff("index") && !answersFromDocValues && !kind.isObject())
        || (kind == Kind.VERSION && !shape.hasDocValues())) {
      return shape.withKind(Kind.STORED);
    }
    if (kind.isText()
        && kind != Kind.MATCH_ONLY_TEXT
        && shape.parameter("index_options").orElse("").matches("docs|freqs")) {
      return shape.withKind(Kind.WORDS);
    }
    return kind == Kind.TEXT && shape.parameter("fielddata").orElse("").equals("true")
        ? shape.withKind(Kind.FIELDDATA_TEXT)
        : shape;
  }

  /** Checks the value that {@code @ConstantKeyword} gives an enum. */
  static void checkConstant(
      Reading reading, Property property, Shape shape, List<String> constants) {
    property
        .ours("ConstantKeyword")
        .filter(constant -> shape.value().storedAs() == null && !constants.isEmpty())
        .ifPresent(
            constant ->
                reading.check(
                    shape.parameter("value").map(constants::contains).orElse(true),
                    constant,
                    "value",
                    "is not one of " + constants));
  }

  private static boolean usesDocValues(Kind kind) {
    return kind.isExact() || kind == Kind.GEO_POINT;
  }

  private static String misfit(Shape shape) {
    return "does not apply to a " + shape.mappingType() + " field. Remove it";
  }

  private static Shape withValueSettings(
      Reading reading, Annotated mapping, Shape original, List<String> constants) {
    Kind kind = original.kind();
    boolean hasDocValues = usesDocValues(kind);
    String misfit = misfit(original);
    Shape shape = original;
    if (!mapping.flag("docValues") && reading.check(hasDocValues, mapping, "docValues", misfit)) {
      shape = shape.withJson("doc_values", "false");
    }
    if (!mapping.flag("index")
        && reading.check(hasDocValues || kind == Kind.TEXT, mapping, "index", misfit)) {
      shape = shape.withJson("index", "false");
    }
    boolean canBeMalformed =
        (kind.isNumber() && !shape.mappingType().equals("token_count"))
            || Set.of(Kind.DATE, Kind.IP, Kind.GEO_POINT, Kind.GEO_SHAPE).contains(kind);
    if (mapping.flag("ignoreMalformed")
        && reading.check(canBeMalformed, mapping, "ignoreMalformed", misfit)) {
      shape = shape.withJson("ignore_malformed", "true");
    }
    if (mapping.has("nullValue")
        && reading.check(kind.isExact() || kind == Kind.WILDCARD, mapping, "nullValue", misfit)) {
      boolean isPlainEnum = !constants.isEmpty() && shape.value().storedAs() == null;
      reading.check(
          !isPlainEnum || constants.contains(mapping.text("nullValue")),
          mapping,
          "nullValue",
          "is not one of " + constants);
      shape = withNullValue(reading, mapping, kind, shape);
    }
    List<String> targets = mapping.texts("copyTo");
    if (!targets.isEmpty()
        && reading.check(kind.hasEquality() || kind.isText(), mapping, "copyTo", misfit)) {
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
