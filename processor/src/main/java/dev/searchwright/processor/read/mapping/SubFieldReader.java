package dev.searchwright.processor.read.mapping;

import dev.searchwright.annotation.SubFieldType;
import dev.searchwright.processor.model.Field;
import dev.searchwright.processor.model.Kind;
import dev.searchwright.processor.model.Names;
import dev.searchwright.processor.model.Shape;
import dev.searchwright.processor.model.Value;
import dev.searchwright.processor.read.jackson.Builtin;
import dev.searchwright.processor.read.source.Annotated;
import dev.searchwright.processor.read.source.Reading;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Reads the {@code @SubField}s of a property. */
final class SubFieldReader {
  private static final List<String> OPTIONS =
      List.of("analyzer", "searchAnalyzer", "normalizer", "ignoreAbove");

  private final Reading reading;
  private final Annotated sub;
  private final PassedParameters passed;

  private SubFieldReader(Reading reading, Annotated sub) {
    this.reading = reading;
    this.sub = sub;
    this.passed = new PassedParameters(reading, sub);
  }

  /** Adds sub-fields to those that a field has. */
  static Shape addTo(Reading reading, Shape parent, List<Annotated> subs) {
    if (subs.isEmpty()) {
      return parent;
    }
    List<Field> subFields = new ArrayList<>(parent.children());
    Names names = Names.ofMembers(subFields.stream().map(Field::javaName).toList());
    for (Annotated sub : subs) {
      String name = sub.text("name");
      reading.check(!name.contains("."), sub, "name", "must not contain a dot");
      subFields.add(
          Field.implied(
              names.claim(Names.identifier(name)),
              name,
              new SubFieldReader(reading, sub).shape(),
              sub.site("name")));
    }
    return parent.withChildren(subFields);
  }

  /** Whether the engines let a field of this shape have sub-fields. */
  static boolean fitsUnder(Shape parent) {
    return switch (parent.kind()) {
      case FLATTENED, VECTOR, SPARSE_VECTOR, RANK_FEATURES, PERCOLATOR, DYNAMIC -> false;
      default ->
          !parent.mappingType().matches("object|nested") && parent.parameter("fields").isEmpty();
    };
  }

  private Shape shape() {
    List<String> types = sub.texts("type");
    reading.check(types.size() <= 1, sub, "type", "takes one value");
    if (passed.hasType()) {
      passed.checkUnset("type", !types.isEmpty());
      allow("is left out of a mapping that is given whole. Move it to the parameters");
      return passed.verbatim(TextReader.STRING);
    }
    return MappingReader.withWhatWorks(
        passed.addTo(
            types.isEmpty() ? textOrKeyword() : typed(SubFieldType.valueOf(types.get(0)))));
  }

  private Shape textOrKeyword() {
    if (sub.text("analyzer").isEmpty()) {
      allow("needs an analyzer beside it", "analyzer", "normalizer", "ignoreAbove");
      return TextReader.keyword(reading, sub, TextReader.STRING);
    }
    allow("is for keywords. Remove it, or the analyzer", "analyzer", "searchAnalyzer");
    return TextReader.analysed(sub, Shape.of(Kind.TEXT, "text", TextReader.STRING));
  }

  private Shape typed(SubFieldType type) {
    String name = type.name().toLowerCase(Locale.ROOT);
    String misfit = "does not apply to a " + name + " sub-field. Remove it";
    Shape shape = Shape.of(kind(type), name, Value.of(javaType(type).className()));
    switch (type) {
      case KEYWORD -> {
        allow(misfit, "normalizer", "ignoreAbove");
        return TextReader.keyword(reading, sub, shape.value());
      }
      case WILDCARD -> {
        allow(misfit, "ignoreAbove");
        return TextReader.limited(reading, sub, shape);
      }
      case TEXT, SEARCH_AS_YOU_TYPE, COMPLETION -> {
        allow(misfit, "analyzer", "searchAnalyzer");
        return TextReader.analysed(sub, shape);
      }
      case TOKEN_COUNT -> {
        allow(misfit, "analyzer");
        return passed.get("analyzer").isPresent() && !sub.has("analyzer")
            ? shape
            : shape.with(
                "analyzer", sub.text("analyzer").isEmpty() ? "standard" : sub.text("analyzer"));
      }
      default -> {
        allow(misfit);
        passed.check(
            type != SubFieldType.SCALED_FLOAT || passed.get("scaling_factor").isPresent(),
            "must give a scaled float its factor, as in {'scaling_factor': 100}");
        return withDatePatterns(shape);
      }
    }
  }

  /**
   * They read the parent's stored text when the sub-field is selected. Queries do not need them.
   */
  private Shape withDatePatterns(Shape shape) {
    List<String> patterns = passed.get("format").map(DateFormats::patterns).orElse(List.of());
    return shape.kind() == Kind.DATE
            && patterns.stream().allMatch(pattern -> DateFormats.isUsable(pattern, false))
        ? shape.withValue(shape.value().withDates(patterns))
        : shape;
  }

  private void allow(String complaint, String... options) {
    OPTIONS.forEach(
        option ->
            reading.check(
                !sub.has(option) || List.of(options).contains(option), sub, option, complaint));
  }

  private static Kind kind(SubFieldType type) {
    return switch (type) {
      case WILDCARD -> Kind.WILDCARD;
      case VERSION -> Kind.VERSION;
      case TEXT -> Kind.TEXT;
      case MATCH_ONLY_TEXT -> Kind.MATCH_ONLY_TEXT;
      case SEARCH_AS_YOU_TYPE -> Kind.SEARCH_AS_YOU_TYPE;
      case COMPLETION -> Kind.COMPLETION;
      case IP -> Kind.IP;
      default -> javaType(type).kind;
    };
  }

  private static Builtin javaType(SubFieldType type) {
    return switch (type) {
      case BOOLEAN -> Builtin.BOOLEAN;
      case BYTE -> Builtin.BYTE;
      case SHORT -> Builtin.SHORT;
      case INTEGER, TOKEN_COUNT -> Builtin.INT;
      case LONG -> Builtin.LONG;
      case UNSIGNED_LONG -> Builtin.BIG_INTEGER;
      case HALF_FLOAT, FLOAT -> Builtin.FLOAT;
      case DOUBLE, SCALED_FLOAT -> Builtin.DOUBLE;
      case DATE, DATE_NANOS -> Builtin.INSTANT;
      case GEO_POINT -> Builtin.GEO_POINT;
      default -> Builtin.STRING;
    };
  }
}
