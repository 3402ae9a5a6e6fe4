package dev.searchwright.processor.read.spring;

import dev.searchwright.processor.diagnostic.Site;
import dev.searchwright.processor.read.source.Annotated;
import dev.searchwright.processor.read.source.NamingStrategy;
import dev.searchwright.processor.read.source.Reading;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Spells a {@code @Field} or an {@code @InnerField} as the mapping that Spring makes of it. */
final class FieldParameters {
  /** The members that are written under their name in snake case, unless they have this value. */
  private static final Map<String, String> FLAGS_OFF =
      Map.of(
          "store", "false",
          "fielddata", "false",
          "index", "true",
          "coerce", "true",
          "docValues", "true",
          "ignoreMalformed", "false",
          "indexPhrases", "false",
          "norms", "true",
          "positiveScoreImpact", "true",
          "eagerGlobalOrdinals", "false");

  private FieldParameters() {}

  /** The name of its type in a mapping; empty for {@code Auto}. */
  static String type(Annotated field) {
    String type = field.text("type");
    if (type.equals("Auto")) {
      return "";
    }
    if (field.has("mappedTypeName") && !field.text("mappedTypeName").isBlank()) {
      return field.text("mappedTypeName");
    }
    return type.equals("TokenCount") ? "token_count" : type.toLowerCase(Locale.ROOT);
  }

  /** Its date formats, the named ones first. */
  static String format(Annotated field) {
    return Stream.concat(field.texts("format").stream(), field.texts("pattern").stream())
        .collect(Collectors.joining("||"));
  }

  /** The {@code dynamic} of a field or a document; empty if it is inherited. */
  static String dynamic(Annotated annotation) {
    return annotation.text("dynamic").replace("INHERIT", "").toLowerCase(Locale.ROOT);
  }

  static Json of(Reading reading, Annotated field, Site site) {
    String type = field.text("type");
    Json mapping =
        Json.EMPTY
            .with("type", type(field))
            .with("format", type.startsWith("Date") ? format(field) : "");
    // Only what the source spells out, as older versions of Spring lack some members.
    for (String member : field.members()) {
      mapping = with(mapping, field, member);
    }
    if (field.has("customIndexOptions")) {
      Unfollowed.refuse(
          reading,
          site,
          "its customIndexOptions run code to make its mapping. Give that with @Mapping(mappingPath)");
    }
    if (type.equals("Scaled_Float")) {
      mapping = mapping.withJson("scaling_factor", field.number("scalingFactor").toString());
    }
    if (type.matches("Object|Nested")) {
      mapping = mapping.without("store");
      return field.has("dynamic") ? mapping.with("dynamic", dynamic(field)) : mapping;
    }
    return type.equals("Dense_Vector") ? vector(mapping, field) : mapping;
  }

  private static Json with(Json mapping, Annotated field, String member) {
    String name = NamingStrategy.SNAKE_CASE.apply(member);
    if (FLAGS_OFF.containsKey(member)) {
      String flag = Boolean.toString(field.flag(member));
      return flag.equals(FLAGS_OFF.get(member)) ? mapping : mapping.withJson(name, flag);
    }
    return switch (member) {
      case "analyzer", "searchAnalyzer", "normalizer" -> mapping.with(name, field.text(member));
      case "indexOptions", "termVector" ->
          mapping.with(name, field.text(member).replaceFirst("^none$", ""));
      case "ignoreAbove", "positionIncrementGap", "maxShingleSize" ->
          withCount(mapping, name, field.number(member));
      case "copyTo" -> mapping.with(name, field.texts(member));
      case "enabled" -> field.flag(member) ? mapping : mapping.withJson(name, "false");
      case "similarity" ->
          field.text(member).equals("default")
              ? mapping
              : mapping
                  .with(name, field.text(member))
                  .withJson("index", Boolean.toString(field.flag("index")));
      case "nullValue" ->
          field.text("nullValueType").equals("String")
                  || !field.text(member).matches("-?(0|[1-9]\\d*)(\\.\\d+)?")
              ? mapping.with(name, field.text(member))
              : mapping.withJson(name, field.text(member));
      case "indexPrefixes" ->
          field.annotations(member).stream()
              .findFirst()
              .map(prefixes -> mapping.with(name, prefixes(prefixes)))
              .orElse(mapping);
      default -> mapping;
    };
  }

  private static Json withCount(Json mapping, String name, Number count) {
    return count.doubleValue() < 0 ? mapping : mapping.withJson(name, count.toString());
  }

  /** Spring takes 2 for the default of both. */
  private static Json prefixes(Annotated prefixes) {
    Json lengths = Json.EMPTY;
    for (String member : List.of("minChars", "maxChars")) {
      if (prefixes.number(member).intValue() != 2) {
        lengths =
            withCount(lengths, NamingStrategy.SNAKE_CASE.apply(member), prefixes.number(member));
      }
    }
    return lengths;
  }

  private static Json vector(Json plain, Annotated field) {
    Json mapping =
        plain
            .withJson("dims", field.number("dims").toString())
            .with("element_type", field.has("elementType") ? field.text("elementType") : "")
            .with("similarity", field.has("knnSimilarity") ? constant(field, "knnSimilarity") : "");
    if (!field.has("knnIndexOptions") || field.annotations("knnIndexOptions").isEmpty()) {
      return mapping;
    }
    Annotated given = field.annotations("knnIndexOptions").get(0);
    Json options = Json.EMPTY.with("type", constant(given, "type"));
    for (String member : List.of("m", "efConstruction", "confidenceInterval")) {
      options = withCount(options, NamingStrategy.SNAKE_CASE.apply(member), given.number(member));
    }
    return mapping.with("index_options", options);
  }

  private static String constant(Annotated annotation, String member) {
    return annotation.text(member).replace("DEFAULT", "").toLowerCase(Locale.ROOT);
  }
}
