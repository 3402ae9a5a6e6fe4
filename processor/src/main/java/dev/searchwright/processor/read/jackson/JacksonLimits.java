package dev.searchwright.processor.read.jackson;

import dev.searchwright.processor.model.Kind;
import dev.searchwright.processor.model.Shape;
import dev.searchwright.processor.read.source.Annotated;
import dev.searchwright.processor.read.source.JavaTypes;
import dev.searchwright.processor.read.source.Reading;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;

/** Refuses the Jackson annotations under which the stored JSON cannot be known when compiling. */
public final class JacksonLimits {
  private static final String STORE_ONLY = "store it unsearched with @Mapping(enabled = false)";

  /** Members of {@code @JsonSerialize} that change nothing about the JSON's shape. */
  private static final Set<String> HARMLESS = Set.of("typing", "include", "keyUsing", "keyAs");

  private JacksonLimits() {}

  static void checkClass(Reading reading, DeclaredType type, List<Annotated> onClass) {
    check(reading, type, onClass);
    Annotated.find(onClass, Annotated.JACKSON + "JsonFormat")
        .filter(format -> !format.text("shape").matches("ANY|OBJECT|POJO|NATURAL"))
        .ifPresent(
            format ->
                reading.unsupported(
                    format, "Remove its shape, declare a @Codec, or " + STORE_ONLY));
  }

  public static void checkProperty(Reading reading, Property property, Content content) {
    check(
        reading,
        content.type(),
        property.annotations().stream()
            .filter(annotation -> !isStandardSerializer(annotation, content))
            .toList());
    Stream.of("JsonTypeInfo", "JsonSubTypes")
        .flatMap(name -> property.jackson(name).stream())
        .forEach(
            annotation ->
                reading.unsupported(annotation, "Move it to the class, or " + STORE_ONLY));
  }

  /** Jackson writes these objects unwrapped, but cannot read them back. */
  public static void checkUnwrapped(Reading reading, Property property, Shape shape) {
    property
        .jackson("JsonUnwrapped")
        .filter(unwrapped -> shape.kind() == Kind.UNWRAPPED)
        .ifPresent(
            unwrapped -> {
              boolean renames = !(unwrapped.text("prefix") + unwrapped.text("suffix")).isEmpty();
              if (JavaTypes.name(property.type()).equals("java.util.Optional")) {
                reading.unsupported(
                    unwrapped,
                    "Jackson cannot read an unwrapped Optional back: use the plain type");
              } else if (renames && holdsObject(shape)) {
                reading.unsupported(
                    unwrapped,
                    "Jackson cannot read an object back from within a renamed one: drop the prefix and suffix, or unwrap that too");
              }
            });
  }

  private static boolean holdsObject(Shape shape) {
    return shape.children().stream()
        .anyMatch(
            child ->
                child.kind() == Kind.UNWRAPPED
                    ? holdsObject(child.shape())
                    : child.kind().isObject() && !child.shape().value().isMany());
  }

  /** Jackson's own serializers that store what the field's mapping takes anyway. */
  private static boolean isStandardSerializer(Annotated annotation, Content content) {
    if (!annotation.name().equals(Annotated.DATABIND + "JsonSerialize")
        || annotation.members().size() != 1) {
      return false;
    }
    String member = annotation.members().get(0);
    String serializer =
        member.matches("using|contentUsing") ? JavaTypes.name(annotation.type(member)) : "";
    Kind kind = Builtin.of(content.type()).map(type -> type.kind).orElse(Kind.OBJECT);
    return kind == Kind.DATE
        ? serializer.startsWith("com.fasterxml.jackson.datatype.jsr310.")
        : serializer.equals("com.fasterxml.jackson.databind.ser.std.ToStringSerializer")
            && (kind.isNumber() || kind == Kind.KEYWORD)
            && content.isMany() == member.equals("contentUsing");
  }

  /** Checks the annotations of a type, or of a property that holds it. */
  static void check(Reading reading, TypeMirror type, List<Annotated> annotations) {
    for (Annotated annotation : annotations) {
      String name = annotation.name();
      boolean isSerialize =
          name.equals(Annotated.DATABIND + "JsonSerialize")
              || (annotation.simpleName().equals("JsonSerialize")
                  && Databind.isOnlyJackson3(annotation, annotations));
      if (isRefusedJackson3(annotation, annotations)) {
        reading.unsupported(
            annotation,
            "It is Jackson 3's, and documents are written with Jackson 2: add the one from com.fasterxml.jackson.databind.annotation");
      } else if (isSerialize
          ? !annotation.members().stream()
              .allMatch(
                  member ->
                      HARMLESS.contains(member) || namesSubtype(reading, type, annotations, member))
          : isOpaque(name)) {
        reading.unsupported(
            annotation,
            "Replace it with a @Codec on a type of your own, or with @DateTime for a date, or "
                + STORE_ONLY);
      }
    }
  }

  /** Whether it is one of Jackson 3's that would change what is written, and is not followed. */
  static boolean isRefusedJackson3(Annotated annotation, List<Annotated> beside) {
    return annotation.simpleName().matches("JsonSerialize|EnumNaming")
        && Databind.isOnlyJackson3(annotation, beside)
        && !Databind.isFollowed(annotation);
  }

  /**
   * Whether the {@code @JsonSerialize} that counts names a class that is mapped in the type's
   * place.
   */
  private static boolean namesSubtype(
      Reading reading, TypeMirror type, List<Annotated> annotations, String member) {
    return member.matches("as|contentAs")
        && Builtin.of(type).isEmpty()
        && Databind.type(annotations, "JsonSerialize", member)
            .map(named -> reading.types().asSuper(named, JavaTypes.name(type)).isPresent())
            .orElse(true);
  }

  private static boolean isOpaque(String name) {
    return name.equals(Annotated.JACKSON + "JsonRawValue")
        || name.equals(Annotated.JACKSON + "JsonIdentityInfo")
        || name.equals(Annotated.DATABIND + "JsonAppend");
  }
}
