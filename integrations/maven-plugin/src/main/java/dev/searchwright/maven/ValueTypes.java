package dev.searchwright.maven;

import com.fasterxml.jackson.databind.JsonNode;
import dev.searchwright.annotation.ConstantKeyword;
import dev.searchwright.annotation.DateTime;
import dev.searchwright.annotation.Ip;
import dev.searchwright.annotation.Keyword;
import dev.searchwright.annotation.MatchOnlyText;
import dev.searchwright.annotation.NumberType;
import dev.searchwright.annotation.Numeric;
import dev.searchwright.annotation.RankFeature;
import dev.searchwright.annotation.RankFeatures;
import dev.searchwright.annotation.SearchAsYouType;
import dev.searchwright.annotation.SoftwareVersion;
import dev.searchwright.annotation.SparseVector;
import dev.searchwright.annotation.Text;
import dev.searchwright.annotation.TokenCount;
import dev.searchwright.annotation.Wildcard;
import dev.searchwright.value.CompletionInput;
import dev.searchwright.value.GeoPoint;
import dev.searchwright.value.GeoShape;
import dev.searchwright.value.Range;
import java.math.BigInteger;
import java.net.InetAddress;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Chooses a value's Java type, and the annotation that gives it its mapping type. */
final class ValueTypes {
  private final Outline outline;
  private final Samples samples;
  private final Notes notes;

  /** A type, with its annotation unless the mapping type is the Java type's own. */
  record Choice(JavaType type, @Nullable Annotation annotation) {
    Choice(Class<?> type, @Nullable Annotation annotation) {
      this(JavaType.of(type), annotation);
    }
  }

  ValueTypes(Outline outline, Samples samples, Notes notes) {
    this.outline = outline;
    this.samples = samples;
    this.notes = notes;
  }

  /** Takes the parameters that the annotation says. Empty if it cannot say them. */
  Optional<Choice> of(MappedField field, Parameters parameters) {
    return switch (field.type()) {
      case "completion" ->
          Completions.annotation(parameters, outline)
              .map(
                  annotation ->
                      new Choice(
                          holdsOnlyInput(field) ? String.class : CompletionInput.class,
                          annotation));
      case "dense_vector", "knn_vector" ->
          Vectors.annotation(field, parameters)
              .map(
                  annotation ->
                      new Choice(JavaType.of(List.class, JavaType.of(Float.class)), annotation));
      default -> Optional.of(plain(field, parameters));
    };
  }

  private Choice plain(MappedField field, Parameters parameters) {
    return switch (field.type()) {
      case "keyword" ->
          new Choice(
              String.class,
              ifNeeded(
                  Annotation.of(Keyword.class)
                      .text("normalizer", parameters.text("normalizer"))
                      .number("ignoreAbove", parameters.ignoreAbove())));
      case "wildcard" ->
          string(Annotation.of(Wildcard.class).number("ignoreAbove", parameters.ignoreAbove()));
      case "constant_keyword" ->
          string(Annotation.of(ConstantKeyword.class).text("value", parameters.text("value")));
      case "version" -> string(Annotation.of(SoftwareVersion.class));
      case "text" -> string(text(field, parameters));
      case "match_only_text" -> string(Annotation.of(MatchOnlyText.class));
      case "search_as_you_type" ->
          string(
              Annotation.of(SearchAsYouType.class).text("analyzer", parameters.text("analyzer")));
      case "token_count" ->
          string(
              Annotation.of(TokenCount.class)
                  .text(
                      "analyzer",
                      parameters.is("analyzer", "standard") ? "" : parameters.text("analyzer")));
      case "ip" -> string(Annotation.of(Ip.class));
      case "boolean" -> new Choice(Boolean.class, null);
      case "byte" -> new Choice(Byte.class, null);
      case "short" -> new Choice(Short.class, null);
      case "integer" -> new Choice(Integer.class, null);
      case "long" -> new Choice(Long.class, null);
      case "unsigned_long" ->
          new Choice(
              BigInteger.class,
              Annotation.of(Numeric.class).with("value", NumberType.UNSIGNED_LONG));
      case "half_float", "float", "scaled_float", "double" ->
          Fractions.choose(field, parameters, samples, notes);
      case "date", "date_nanos", "date_range" -> date(field, parameters);
      case "binary" -> new Choice(byte[].class, null);
      case "geo_point" -> new Choice(GeoPoint.class, null);
      case "geo_shape" -> new Choice(GeoShape.class, null);
      case "rank_feature" ->
          new Choice(Double.class, withImpact(Annotation.of(RankFeature.class), parameters));
      case "rank_features" -> weights(withImpact(Annotation.of(RankFeatures.class), parameters));
      case "sparse_vector" -> weights(Annotation.of(SparseVector.class));
      case "flattened" -> new Choice(JavaType.anyMap(), null);
      case "integer_range" -> range(Integer.class, null);
      case "long_range" -> range(Long.class, null);
      case "float_range" -> range(Float.class, null);
      case "double_range" -> range(Double.class, null);
      case "ip_range" -> range(InetAddress.class, null);
      default -> throw new IllegalStateException("No Java type for " + field.type());
    };
  }

  /** Whether a text has the sub-field that {@code keyword = true} gives it. */
  static boolean hasPlainKeyword(MappedField field) {
    MappedField sub = field.children().get("keyword");
    return field.type().equals("text")
        && sub != null
        && sub.json().equals(Trees.object().put("type", "keyword"));
  }

  private static Annotation text(MappedField field, Parameters parameters) {
    Annotation text = Annotation.of(Text.class);
    text =
        (hasPlainKeyword(field) ? text.with("keyword", true) : text)
            .text("analyzer", parameters.text("analyzer"))
            .text("searchAnalyzer", parameters.text("search_analyzer"));
    return !field.isOff("index") && parameters.is("fielddata", "true")
        ? text.with("fielddata", true)
        : text;
  }

  private Choice date(MappedField field, Parameters parameters) {
    parameters.take("format");
    if (DateTypes.hasWords(field)) {
      parameters.take("locale");
    }
    Class<?> type = DateTypes.of(field, samples.values(field.path()));
    Annotation date = Annotation.of(DateTime.class).text("format", DateTypes.format(field));
    if (type == String.class) {
      notes.infer(
          field.path()
              + " is a String, as a Java date would lose a part of it in the format "
              + DateTypes.format(field));
    } else if (type != DateTypes.of(field, Set.of())) {
      notes.infer(
          field.path() + " is declared as " + type.getSimpleName() + ", as documents spell it so");
    }
    if (field.type().equals("date_range")) {
      return range(type, ifNeeded(date));
    }
    return new Choice(
        type, field.type().equals("date_nanos") ? date.with("nanos", true) : ifNeeded(date));
  }

  private boolean holdsOnlyInput(MappedField field) {
    Set<JsonNode> values = samples.values(field.path());
    return !field.parameters().has("contexts")
        && !values.isEmpty()
        && values.stream().allMatch(JsonNode::isTextual);
  }

  private static Annotation withImpact(Annotation annotation, Parameters parameters) {
    return parameters.take("positive_score_impact").asBoolean(true)
        ? annotation
        : annotation.with("positiveScoreImpact", false);
  }

  private static Choice weights(Annotation annotation) {
    return new Choice(
        JavaType.of(Map.class, JavaType.of(String.class), JavaType.of(Double.class)), annotation);
  }

  private static Choice string(Annotation annotation) {
    return new Choice(String.class, annotation);
  }

  private static Choice range(Class<?> ends, @Nullable Annotation annotation) {
    return new Choice(JavaType.of(Range.class, JavaType.of(ends)), annotation);
  }

  private static @Nullable Annotation ifNeeded(Annotation annotation) {
    return annotation.members().isEmpty() ? null : annotation;
  }
}
