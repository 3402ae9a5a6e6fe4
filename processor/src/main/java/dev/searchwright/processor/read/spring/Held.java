package dev.searchwright.processor.read.spring;

import dev.searchwright.processor.model.Kind;
import dev.searchwright.processor.model.Value;
import dev.searchwright.processor.read.jackson.Builtin;
import dev.searchwright.processor.read.jackson.Content;
import dev.searchwright.processor.read.jackson.Scalar;
import dev.searchwright.processor.read.source.Annotated;
import dev.searchwright.processor.read.source.JavaTypes;
import dev.searchwright.processor.read.source.Reading;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.ElementKind;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * A property's content that Spring stores as one string, number or boolean.
 *
 * @param stored the built-in type that it is written as
 * @param value null if descriptors cannot take the property's own type
 * @param datePattern what a date is written in; empty for any other value
 */
record Held(Builtin stored, @Nullable Value value, String datePattern) {
  /** The types that Spring writes as text of their own. */
  private static final Set<String> TEXTS =
      Set.of(
          "java.lang.Character",
          "java.time.Duration",
          "java.time.Period",
          "java.time.ZoneId",
          "java.util.Locale");

  /** Those that Searchwright knows and Spring does not. */
  private static final Set<Builtin> UNKNOWN =
      Set.of(
          Builtin.BIG_INTEGER,
          Builtin.INET_ADDRESS,
          Builtin.GEO_POINT,
          Builtin.GEO_SHAPE,
          Builtin.COMPLETION_INPUT);

  static Optional<Held> of(Reading reading, EntityProperty property) {
    Content content = property.content();
    TypeMirror type = content.type();
    if (hasCodec(reading, property)) {
      return Scalar.of(reading, property.property(), content)
          .map(scalar -> of(reading, property, scalar.stored(), scalar.value()));
    }
    if (TEXTS.contains(property.className())) {
      return Optional.of(new Held(Builtin.STRING, null, ""));
    }
    boolean isEnum =
        type.getKind() == TypeKind.DECLARED
            && JavaTypes.element(type).getKind() == ElementKind.ENUM;
    return (isEnum ? Optional.of(Builtin.STRING) : Builtin.of(type))
        .filter(stored -> !UNKNOWN.contains(stored))
        .map(
            stored ->
                of(
                    reading,
                    property,
                    stored,
                    Value.of(reading.nameOf(type, property.site()), content.isMany())));
  }

  private static Held of(Reading reading, EntityProperty property, Builtin stored, Value value) {
    return new Held(
        stored,
        value,
        stored.kind == Kind.DATE
            ? SpringDates.written(reading, property, stored, value.codec() != null)
            : "");
  }

  static boolean hasCodec(Reading reading, EntityProperty property) {
    String codec = Annotated.OURS + "Codec";
    return property.marks().find(codec).isPresent()
        || (property.content().type() instanceof DeclaredType type
            && type.getKind() == TypeKind.DECLARED
            && Marks.onClass(reading.types(), type).find(codec).isPresent());
  }

  /** Whether the property's type is the stored type itself. */
  boolean isPlain() {
    return value != null && value.type().equals(stored.className());
  }

  /**
   * The mapping that the engines give its first value; empty for a date that they take for text.
   */
  Json guessed() {
    Json field = Json.EMPTY;
    if (stored.kind == Kind.KEYWORD) {
      Json keyword = field.with("type", "keyword").withJson("ignore_above", "256");
      return field.with("type", "text").with("fields", Json.EMPTY.with("keyword", keyword));
    }
    if (stored.kind.isNumber()) {
      return field.with("type", stored.isWhole() ? "long" : "float");
    }
    return stored.kind != Kind.DATE || SpringDates.isDetected(datePattern)
        ? field.with("type", stored.mappingType)
        : field;
  }
}
