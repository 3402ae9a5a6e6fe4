package dev.searchwright.processor.read.jackson;

import dev.searchwright.processor.diagnostic.Problem;
import dev.searchwright.processor.diagnostic.Site;
import dev.searchwright.processor.read.source.Annotated;
import dev.searchwright.processor.read.source.JavaTypes;
import dev.searchwright.processor.read.source.Reading;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;

/**
 * Warns of what Jackson writes for a class and cannot read. A getter that only derives its value
 * from the stored properties loses nothing, and gets no warning.
 */
final class ReadBack {
  /**
   * A property with the members behind it.
   *
   * @param field the field that holds its value, whether or not Jackson links the two
   */
  record Written(Property property, MemberGroup group, Member accessor, Optional<Member> field) {}

  private final Reading reading;
  private final TypeElement type;
  private final List<Annotated> onClass;
  private final List<Member> members;

  ReadBack(Reading reading, DeclaredType type, List<Annotated> onClass, List<Member> members) {
    this.reading = reading;
    this.type = JavaTypes.element(type);
    this.onClass = onClass;
    this.members = members;
  }

  /** The names are those under which the class's setters and fields are read. */
  void check(List<Written> properties, Set<String> settable) {
    // A Query that is mapped as an object has a warning of its own.
    if (Databind.hasDeserializer(onClass)
        || isMadeInAnUnknownWay()
        || type.getQualifiedName().toString().startsWith("dev.searchwright.query.")) {
      return;
    }
    Optional<Builder> builder =
        Databind.type(onClass, "JsonDeserialize", "builder")
            .map(named -> Builder.of(reading, named, members));
    Optional<Creator> creator = Creator.of(type);
    TypeElement made = builder.map(Builder::type).orElse(type);
    if ((builder.isPresent() ? Creator.of(made) : creator).isEmpty()) {
      reading.report(
          Problem.NO_CREATOR,
          Site.of(type),
          type.getSimpleName(),
          "Jackson",
          builder.isPresent()
              ? "Give its builder a constructor without parameters, or a static method with @JsonCreator"
              : creatorFix());
      return;
    }
    if (Implementations.isGenerated(type)
        || (builder.isEmpty() && creator.orElseThrow().isOpaque())) {
      return;
    }
    Predicate<Written> isSet =
        each ->
            builder.isPresent()
                ? builder.get().takes(each.property.jsonName())
                : settable.contains(each.property.jsonName())
                    || creator.orElseThrow().parameters().contains(each.property.jsonName())
                    || creator.orElseThrow().parameters().contains(each.group.implicitName())
                    || hasSettableField(each);
    for (Written each : properties) {
      Optional<Annotated> readOnly = readOnly(each.property);
      if ((readOnly.isEmpty() && isSet.test(each)) || isSetAsAnother(each, properties, isSet)) {
        continue;
      }
      if (readOnly.isPresent() && holdsState(each)) {
        report(
            each.property,
            "its @" + readOnly.get().simpleName() + " makes it read-only. Remove that setting");
      } else if (!isSet.test(each)
          && (holdsState(each) || mayShowAnotherField(each, properties, isSet))) {
        report(
            each.property,
            builder
                .map(ReadBack::builderFix)
                .orElse(
                    "nothing sets that name. Add a setter or a creator parameter for it, or give its field the same name"));
      }
    }
  }

  /** Warns of a {@code @JsonAnyGetter} without a way back in. */
  void checkAnyGetter(Property any) {
    boolean isRead =
        Databind.find(onClass, "JsonDeserialize").isPresent()
            || isMadeInAnUnknownWay()
            || Creator.of(type).filter(Creator::isOpaque).isPresent()
            || reading.types().hierarchy((DeclaredType) type.asType()).stream()
                .flatMap(declaring -> JavaTypes.element(declaring).getEnclosedElements().stream())
                .anyMatch(
                    member ->
                        Annotated.find(
                                Annotated.on(List.of(member)), Annotated.JACKSON + "JsonAnySetter")
                            .isPresent());
    if (!isRead && any.element().getKind().isField()) {
      report(any, "its class has no @JsonAnySetter. Add one");
    }
  }

  /** Warns of a class that is stored as its {@code @JsonValue} and cannot be made from it. */
  static void checkWrapper(
      Reading reading, Property property, DeclaredType wrapper, List<Annotated> onClass) {
    TypeElement type = JavaTypes.element(wrapper);
    if (!Creator.takesOneValue(type)
        && !Lombok.isPending(type)
        && !Kotlin.isKotlin(type)
        && Annotated.find(onClass, Annotated.DATABIND + "JsonDeserialize").isEmpty()
        && Databind.type(onClass, "JsonDeserialize", "as").isEmpty()
        && !Databind.hasDeserializer(property.annotations())) {
      reading.report(
          Problem.NO_CREATOR,
          Site.of(type),
          type.getSimpleName(),
          "Jackson",
          "Put @JsonCreator on a constructor or static method that takes its @JsonValue, or declare a @Codec");
    }
  }

  /** A field that is written under two names needs to be read under one. */
  private boolean isSetAsAnother(Written each, List<Written> properties, Predicate<Written> isSet) {
    return each.field.isPresent()
        && properties.stream()
            .anyMatch(
                other ->
                    !other.equals(each)
                        && other.field.equals(each.field)
                        && isSet.test(other)
                        && readOnly(other.property).isEmpty());
  }

  private boolean isMadeInAnUnknownWay() {
    boolean isAbstract = type.getModifiers().contains(Modifier.ABSTRACT);
    return Lombok.isPending(type)
        || Kotlin.binds(reading.types(), type)
        || Annotated.find(onClass, Annotated.DATABIND + "JsonValueInstantiator").isPresent()
        || (isAbstract && Annotated.find(onClass, Annotated.JACKSON + "JsonTypeInfo").isPresent())
        // Read as another class than the one that is written.
        || Databind.type(onClass, "JsonDeserialize", "as")
            .filter(other -> !JavaTypes.element(other).equals(type))
            .flatMap(other -> reading.types().asSuper(other, type.getQualifiedName().toString()))
            .isPresent();
  }

  private String creatorFix() {
    if (Kotlin.isKotlin(type)) {
      return "Add jackson-module-kotlin, and give the client DocumentMapper.of(jacksonObjectMapper())";
    }
    if (Lombok.isUsedBy(type)) {
      return "Add Lombok's @Builder and @Jacksonized, or @NoArgsConstructor(force = true) with @AllArgsConstructor, or set lombok.anyConstructor.addConstructorProperties = true in lombok.config";
    }
    return type.getModifiers().contains(Modifier.ABSTRACT)
        ? "Name its class or builder with @JsonDeserialize(as = ...) or (builder = ...), or add a static method with @JsonCreator"
        : "Add a constructor without parameters, which may be private, or one with @JsonCreator and a @JsonProperty on each parameter";
  }

  private static String builderFix(Builder builder) {
    return "its class's builder takes no such name. Give it a method with that @JsonProperty"
        + (Lombok.wrote(builder.type()) ? ", or use @SuperBuilder for an inherited field" : "")
        + (builder.prefix().isEmpty()
            ? ""
            : ", or set @JsonPOJOBuilder(withPrefix = ...) if its methods do not start with \""
                + builder.prefix()
                + "\"");
  }

  /** The runtime also sets a field such as isOpen, which Jackson does not link to its getter. */
  private boolean hasSettableField(Written each) {
    return each.field
        .filter(field -> !field.isIgnored() && !field.modifiers().contains(Modifier.TRANSIENT))
        .filter(field -> each.group.members().contains(field) || each.accessor.mayRead(field))
        .isPresent();
  }

  private Optional<Annotated> readOnly(Property property) {
    return property.annotations().stream()
        .filter(
            each ->
                each.name().equals(Annotated.JACKSON + "JsonProperty")
                    && each.text("access").equals("READ_ONLY"))
        .findFirst()
        .or(
            () ->
                Annotated.find(onClass, Annotated.JACKSON + "JsonIgnoreProperties")
                    .filter(
                        ignore ->
                            !ignore.flag("allowSetters")
                                && ignore.texts("value").contains(property.jsonName())));
  }

  private static boolean holdsState(Written each) {
    return each.field.filter(ReadBack::isState).isPresent()
        || (each.accessor.modifiers().contains(Modifier.ABSTRACT) && each.field.isEmpty());
  }

  private static boolean isState(Member field) {
    return !field.modifiers().contains(Modifier.TRANSIENT)
        && ((VariableElement) field.element()).getConstantValue() == null;
  }

  /** Whether the class has a field of the getter's type that no property accounts for. */
  private boolean mayShowAnotherField(
      Written getter, List<Written> properties, Predicate<Written> isSet) {
    Predicate<Member> isAlike =
        member -> reading.types().types().isSameType(member.type(), getter.accessor.type());
    long unaccounted =
        members.stream()
            .filter(
                member ->
                    member.role() == Member.Role.FIELD && isState(member) && isAlike.test(member))
            .filter(
                field ->
                    !field.isIgnored()
                        && !field.isExplicit()
                        && PropertyReader.isListed(field.name(), onClass))
            .filter(
                field ->
                    members.stream()
                        .noneMatch(
                            other ->
                                other.role() != Member.Role.FIELD && other.isNamedAfter(field)))
            .filter(
                field ->
                    properties.stream().noneMatch(each -> each.field.equals(Optional.of(field))))
            .count();
    return unaccounted
        > properties.stream()
            .filter(each -> each.field.isEmpty() && isAlike.test(each.accessor) && isSet.test(each))
            .count();
  }

  private void report(Property property, String cause) {
    reading.report(
        Problem.NOT_READ_BACK, property.site(), property.site(), property.jsonName(), cause);
  }
}
