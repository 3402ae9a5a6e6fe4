package dev.searchwright.processor.read.jackson;

import com.palantir.javapoet.ClassName;
import dev.searchwright.processor.model.Value;
import dev.searchwright.processor.read.source.Annotated;
import dev.searchwright.processor.read.source.JavaTypes;
import dev.searchwright.processor.read.source.Reading;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.lang.model.element.ElementKind;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * A property's content that is stored as one value.
 *
 * @param stored the built-in type that decides its mapping
 */
public record Scalar(Builtin stored, Value value) {
  /** Library types that Jackson writes as text, and that are only ever compared for equality. */
  private static final Set<String> TEXT_LIKE =
      Set.of(
          "java.lang.Character",
          "java.net.URI",
          "java.net.URL",
          "java.time.MonthDay",
          "java.time.ZoneId",
          "java.time.ZoneOffset",
          "java.util.Currency",
          "java.util.Locale");

  /** Whether the Java type is the stored type itself. */
  public boolean isPlain() {
    return value.type().equals(stored.className());
  }

  /** Empty if the content is not a single value. */
  public static Optional<Scalar> of(Reading reading, Property property, Content content) {
    TypeMirror type = content.type();
    Optional<Builtin> builtin = Builtin.of(type);
    boolean isClass = type.getKind() == TypeKind.DECLARED && builtin.isEmpty();
    List<Annotated> onClass =
        isClass ? reading.types().classAnnotations((DeclaredType) type) : List.of();
    Optional<Annotated> codec =
        property.ours("Codec").or(() -> Annotated.find(onClass, Annotated.OURS + "Codec"));
    Supplier<Value> value = () -> Value.of(reading.nameOf(type, property.site()), content.isMany());
    BiFunction<Builtin, @Nullable ClassName, Scalar> converted =
        (stored, by) -> new Scalar(stored, value.get().withStorage(stored.className(), by));
    Function<Builtin, Scalar> plain = stored -> new Scalar(stored, value.get());
    if (codec.isPresent()) {
      DeclaredType codecType = codec.get().type("value");
      return Optional.of(
          converted.apply(
              CodecReader.storedType(reading, codec.get(), type),
              reading.nameOf(JavaTypes.element(codecType), codec.get().site("value"))));
    }
    if (builtin.isPresent()) {
      return builtin.map(plain);
    }
    if (TEXT_LIKE.contains(JavaTypes.name(type))) {
      return Optional.of(converted.apply(Builtin.STRING, null));
    }
    if (!isClass) {
      return Optional.empty();
    }
    Optional<Member> jsonValue = jsonValue(reading.types(), (DeclaredType) type);
    jsonValue.ifPresent(member -> reportAnnotationsInside(reading, (DeclaredType) type));
    boolean isEnum = JavaTypes.element(type).getKind() == ElementKind.ENUM;
    if (isEnum || jsonValue.isPresent()) {
      Databind.reportIgnored(
          reading, onClass, each -> !(isEnum && JacksonLimits.isRefusedJackson3(each, onClass)));
    }
    if (isEnum) {
      JacksonLimits.check(reading, type, onClass);
      Annotated.find(onClass, Annotated.JACKSON + "JsonFormat")
          .filter(format -> format.text("shape").matches("OBJECT|POJO|ARRAY"))
          .ifPresent(
              format -> reading.unsupported(format, "Remove its shape, or declare a @Codec"));
      boolean renamed =
          jsonValue.isPresent()
              || hasJackson(onClass)
              || hasJackson(Annotated.on(JavaTypes.element(type).getEnclosedElements()));
      Optional<Builtin> number =
          jsonValue
              .flatMap(member -> Builtin.of(member.type()))
              .filter(stored -> stored.kind.isNumber());
      if (number.isPresent()) {
        // Only @Numeric maps it as its number: indexes that exist have it as a keyword.
        return property.ours("Numeric").isPresent()
            ? number.map(stored -> converted.apply(stored, null))
            : Optional.of(
                new Scalar(Builtin.STRING, converted.apply(Builtin.STRING, null).value.numbered()));
      }
      return Optional.of(
          renamed ? converted.apply(Builtin.STRING, null) : plain.apply(Builtin.STRING));
    }
    Optional<Builtin> wrapped =
        jsonValue.flatMap(member -> Builtin.of(member.type())).filter(Builtin::canStoreOthers);
    if (wrapped.isPresent()) {
      ReadBack.checkWrapper(reading, property, (DeclaredType) type, onClass);
    }
    return wrapped.map(stored -> converted.apply(stored, null));
  }

  /** The member that stands for the whole object in JSON. */
  public static Optional<Member> jsonValue(JavaTypes types, DeclaredType type) {
    return MemberScanner.of(type, types).stream()
        .filter(
            member -> member.jackson("JsonValue").filter(value -> value.flag("value")).isPresent())
        .findFirst();
  }

  /** A wrapper is mapped by the property that holds it. */
  private static void reportAnnotationsInside(Reading reading, DeclaredType wrapper) {
    Set<String> reported = new HashSet<>();
    for (Member member : MemberScanner.of(wrapper, reading.types())) {
      for (Annotated annotation : member.annotations()) {
        if ((annotation.isOurs() || annotation.name().equals(Annotated.JACKSON + "JsonFormat"))
            && reported.add(annotation.site() + annotation.name())) {
          reading.unsupported(
              annotation,
              "Its class is stored as one @JsonValue: move it to the property that holds the class");
        }
      }
    }
  }

  private static boolean hasJackson(List<Annotated> annotations) {
    return annotations.stream()
        .anyMatch(annotation -> annotation.name().startsWith("com.fasterxml.jackson."));
  }
}
