package dev.searchwright.processor.read.mapping;

import dev.searchwright.processor.model.Kind;
import dev.searchwright.processor.model.Shape;
import dev.searchwright.processor.model.Value;
import dev.searchwright.processor.read.jackson.Builtin;
import dev.searchwright.processor.read.jackson.Property;
import dev.searchwright.processor.read.jackson.Scalar;
import dev.searchwright.processor.read.source.Annotated;
import dev.searchwright.processor.read.source.Reading;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;

/** Gives a single value its mapping, by its annotation or else by its type. */
final class ScalarReader {
  private final Reading reading;
  private final Property property;
  private final Scalar scalar;

  ScalarReader(Reading reading, Property property, Scalar scalar) {
    this.reading = reading;
    this.property = property;
    this.scalar = scalar;
  }

  /** The shape under a type annotation; empty if the annotation does not fit this value. */
  Optional<Shape> annotated(Annotated annotation) {
    Builtin stored = scalar.stored();
    Value value = scalar.value();
    boolean isString = scalar.isPlain() && stored == Builtin.STRING;
    return switch (annotation.simpleName()) {
      case "Text" -> when(isString, () -> TextReader.text(reading, annotation, value));
      case "SearchAsYouType" ->
          when(
              isString,
              () ->
                  Shape.of(Kind.SEARCH_AS_YOU_TYPE, "search_as_you_type", value)
                      .with("analyzer", annotation.text("analyzer")));
      case "Completion" ->
          when(
              isString || stored == Builtin.COMPLETION_INPUT,
              () -> CompletionReader.read(reading, annotation, scalar));
      case "Ip" ->
          when(isString || stored == Builtin.INET_ADDRESS, () -> Shape.of(Kind.IP, "ip", value));
      case "Keyword" ->
          when(
              stored.kind == Kind.KEYWORD || stored.isWhole(),
              () -> TextReader.keyword(reading, annotation, value));
      case "Wildcard" ->
          when(
              isString,
              () ->
                  TextReader.limited(
                      reading, annotation, Shape.of(Kind.WILDCARD, "wildcard", value)));
      case "ConstantKeyword" ->
          when(
              stored.kind == Kind.KEYWORD,
              () ->
                  Shape.of(Kind.CONSTANT_KEYWORD, "constant_keyword", value)
                      .with("value", annotation.text("value")));
      case "SoftwareVersion" -> when(isString, () -> Shape.of(Kind.VERSION, "version", value));
      case "MatchOnlyText" ->
          when(isString, () -> Shape.of(Kind.MATCH_ONLY_TEXT, "match_only_text", value));
      case "TokenCount" -> when(isString, () -> tokenCount(annotation));
      case "DenseVector" ->
          when(
              stored == Builtin.FLOAT && scalar.isPlain() && value.isMany(),
              () -> VectorReader.read(reading, annotation));
      case "RankFeature" ->
          when(
              stored.kind.isNumber() && scalar.isPlain() && !value.isMany(),
              () -> SignalReader.feature(annotation, value));
      case "Numeric" -> when(stored.kind.isNumber(), () -> numeric(annotation));
      case "DateTime" ->
          when(
              stored.kind == Kind.DATE || isString || (scalar.isPlain() && stored == Builtin.LONG),
              () -> date(annotation.flag("nanos") ? "date_nanos" : "date"));
      default -> Optional.empty();
    };
  }

  private static Optional<Shape> when(boolean fits, Supplier<Shape> shape) {
    return fits ? Optional.of(shape.get()) : Optional.empty();
  }

  /** The shape without a type annotation. */
  Shape standard() {
    Builtin stored = scalar.stored();
    if (stored.kind == Kind.DATE) {
      return date("date");
    }
    if (stored.kind.isNumber()) {
      return number(
          !reading.autoMapped() ? stored.mappingType : stored.isWhole() ? "long" : "float");
    }
    return reading.autoMapped() && stored.kind == Kind.KEYWORD
        ? TextReader.autoMapped(scalar.value(), property.site())
        : Shape.of(stored.kind, stored.mappingType, scalar.value());
  }

  /** Refuses a {@code @JsonFormat} that would store the value in another form than queries send. */
  void checkJsonFormat() {
    Builtin stored = scalar.stored();
    String same =
        stored.kind.isNumber()
            ? "ANY|NATURAL|SCALAR|STRING|NUMBER.*"
            : "ANY|NATURAL|SCALAR|STRING|BOOLEAN";
    property
        .jackson("JsonFormat")
        .filter(format -> stored.kind != Kind.DATE)
        .ifPresent(
            format ->
                reading.check(
                    format.text("shape").matches(same),
                    format,
                    "shape",
                    "changes the stored value, which queries would then miss. Remove it, or use a type with a @Codec"));
  }

  private Shape date(String mappingType) {
    return DateReader.withFormat(
        reading, property, scalar.stored(), Shape.of(Kind.DATE, mappingType, scalar.value()));
  }

  private Shape number(String mappingType) {
    return Shape.of(
        scalar.isPlain() ? scalar.stored().kind : Kind.NUMBER, mappingType, scalar.value());
  }

  private Shape tokenCount(Annotated count) {
    reading.check(!count.text("analyzer").isEmpty(), count, "analyzer", "must not be empty");
    return Shape.of(
            Kind.INT, "token_count", Value.of(Builtin.INT.className(), scalar.value().isMany()))
        .with("analyzer", count.text("analyzer"));
  }

  private Shape numeric(Annotated numeric) {
    String type = numeric.text("value").toLowerCase(Locale.ROOT);
    boolean holdsFractions = type.matches(".*float|double");
    reading.check(
        holdsFractions != scalar.stored().isWhole(),
        numeric,
        "value",
        holdsFractions
            ? "would round large whole numbers. Choose a whole type"
            : "would cut off the fractions. Choose FLOAT, DOUBLE, HALF_FLOAT or SCALED_FLOAT");
    double factor = numeric.number("scalingFactor").doubleValue();
    boolean scaled = type.equals("scaled_float");
    reading.check(
        scaled ? factor > 0 && Double.isFinite(factor) : factor == 0,
        numeric,
        "scalingFactor",
        scaled ? "must be given, and above 0" : "is only for SCALED_FLOAT");
    return scaled && Double.isFinite(factor)
        ? number(type)
            .withJson(
                "scaling_factor", BigDecimal.valueOf(factor).stripTrailingZeros().toPlainString())
        : number(type);
  }
}
