package dev.searchwright.processor.read.spring;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.searchwright.processor.diagnostic.Site;
import dev.searchwright.processor.model.Kind;
import dev.searchwright.processor.model.Shape;
import dev.searchwright.processor.model.Value;
import dev.searchwright.processor.read.jackson.Builtin;
import dev.searchwright.processor.read.jackson.Content;
import dev.searchwright.processor.read.mapping.SignalReader;
import dev.searchwright.processor.read.source.Reading;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import javax.lang.model.type.DeclaredType;

/** Gives a shape to Spring's points, shapes, ranges and completions, and to vectors and signals. */
final class SpecialShapes {
  private static final String RANGE = "org.springframework.data.domain.Range";

  private SpecialShapes() {}

  /** Whether the runtime can write and read the type as Spring does. */
  static boolean isSprings(EntityProperty property) {
    return isPoint(property)
        || property.className().equals(RANGE)
        || property
            .className()
            .matches(
                Pattern.quote(SpringMapping.CORE)
                    + "(geo\\.GeoJson.*|suggest\\.Completion|join\\.JoinField)");
  }

  /** Whether Spring stores it as the object that a descriptor makes of a {@code GeoPoint}. */
  static boolean isPoint(EntityProperty property) {
    return property.className().equals(SpringMapping.CORE + "geo.GeoPoint")
        || property.className().equals("org.springframework.data.geo.Point");
  }

  /** Empty for any other mapping or type. */
  static Optional<Shape> of(Reading reading, EntityProperty property, Json mapping) {
    String type = mapping.text("type");
    Site site = property.site();
    boolean isMany = property.content().isMany();
    if (property.className().equals(RANGE)) {
      return range(reading, property, mapping);
    }
    if (type.equals("completion")
        && property.className().equals(SpringMapping.CORE + "suggest.Completion")) {
      Value value = Value.of(Builtin.COMPLETION_INPUT.className(), isMany);
      return ValueShapes.withContexts(
          ValueShapes.shape(Kind.COMPLETION, mapping, value, site), mapping, site);
    }
    boolean isNumbers = property.className().matches("java\\.lang\\.(Float|Double)") && isMany;
    if (type.matches("geo_point|geo_shape")) {
      return ValueShapes.natural(mapping, isMany && !isNumbers, site);
    }
    if (type.equals("dense_vector")
        && isNumbers
        && mapping.text("dims").matches("[1-9]\\d*")
        && mapping.text("element_type").matches("|float")
        && !mapping.text("index").equals("false")) {
      Json whole = mapping.has("similarity") ? mapping : mapping.with("similarity", "cosine");
      return Optional.of(
          ValueShapes.shape(Kind.VECTOR, whole, Value.of(ArrayTypeName.of(TypeName.FLOAT)), site));
    }
    return Optional.empty();
  }

  /** The shape of a number or a map of numbers that is a ranking signal; empty for any other. */
  static Optional<Shape> signal(Reading reading, EntityProperty property, Json mapping) {
    Content content = property.content();
    String type = mapping.text("type");
    if (content.isMany() || !type.matches("rank_features?")) {
      return Optional.empty();
    }
    boolean isMap = type.equals("rank_features");
    boolean fits =
        isMap
            ? SignalReader.isMapOfWeights(reading.types(), content.type())
            : SignalReader.isWeight(content.type());
    return fits
        ? Optional.of(
            ValueShapes.shape(
                isMap ? Kind.RANK_FEATURES : Kind.RANK_FEATURE,
                mapping,
                Value.of(reading.nameOf(content.type(), property.site())),
                property.site()))
        : Optional.empty();
  }

  private static Optional<Shape> range(Reading reading, EntityProperty property, Json mapping) {
    Builtin ends =
        Builtin.of(reading.types().argument((DeclaredType) property.content().type(), 0))
            .filter(type -> type != Builtin.BIG_DECIMAL && type != Builtin.BIG_INTEGER)
            .orElse(Builtin.STRING);
    String type = ends.mappingType + "_range";
    if (!type.matches("(integer|long|float|double|date)_range")
        || property.field().filter(field -> field.text("type").equalsIgnoreCase(type)).isEmpty()) {
      Unfollowed.refuse(
          reading,
          property.site(),
          "Spring converts only a Range of numbers or dates whose @Field has the range type of its ends. Give it that type");
      return Optional.empty();
    }
    ClassName ours = ClassName.get("dev.searchwright.value", "Range");
    Value value =
        Value.of(ParameterizedTypeName.get(ours, ends.className()), property.content().isMany())
            .withStorage(ends.className(), null);
    if (ends.kind == Kind.DATE) {
      String written = SpringDates.written(reading, property, ends, false);
      List<String> read = SpringDates.read(mapping, ends);
      if (read.isEmpty()) {
        return Optional.empty();
      }
      value = value.withDates(ValueShapes.writing(written, read));
    }
    return mapping.text("type").equals(type)
        ? Optional.of(ValueShapes.shape(Kind.RANGE, mapping, value, property.site()))
        : Optional.empty();
  }
}
