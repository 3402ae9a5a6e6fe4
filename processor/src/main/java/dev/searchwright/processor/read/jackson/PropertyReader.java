package dev.searchwright.processor.read.jackson;

import dev.searchwright.processor.read.source.Annotated;
import dev.searchwright.processor.read.source.JavaTypes;
import dev.searchwright.processor.read.source.NamingStrategy;
import dev.searchwright.processor.read.source.Reading;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;

/** Finds the properties that Jackson 2 writes for one class. */
public final class PropertyReader {
  private final Reading reading;
  private final DeclaredType type;
  private final List<Annotated> onClass;
  private final List<Member> members;
  private final Map<String, List<Annotated>> onCreatorParameters;
  private final Set<String> components;

  /** The getters whose names are those of their properties. */
  private final Set<String> keptNames;

  private final NamingStrategy naming;
  private final TypeElement owner;

  private PropertyReader(Reading reading, DeclaredType type, TypeElement owner) {
    this.reading = reading;
    this.owner = owner;
    this.type = type;
    this.onClass = reading.types().classAnnotations(type);
    this.members = MemberScanner.of(type, reading.types());
    this.onCreatorParameters = MemberScanner.onCreatorParameters(JavaTypes.element(type));
    this.components =
        JavaTypes.element(type).getKind() == ElementKind.RECORD
            ? members.stream()
                .filter(member -> member.role() == Member.Role.FIELD)
                .map(Member::name)
                .collect(Collectors.toSet())
            : Set.of();
    this.keptNames =
        Stream.concat(
                components.stream(),
                members.stream()
                    .filter(member -> Kotlin.keepsName(reading.types(), member, members))
                    .map(Member::name))
            .collect(Collectors.toSet());
    this.naming = naming();
  }

  /**
   * The properties of a class.
   *
   * @param owner the type that is declared, which is the class or one that it implements
   * @param holder the annotations of the property that holds it
   */
  public static List<Property> read(
      Reading reading, DeclaredType type, TypeElement owner, List<Annotated> holder) {
    return new PropertyReader(reading, type, owner).read(holder);
  }

  private List<Property> read(List<Annotated> holder) {
    List<MemberGroup> readable =
        MemberGroup.of(members, keptNames).stream()
            .map(MemberGroup::withoutIgnored)
            .filter(group -> group.accessor(this::isVisible).isPresent())
            .toList();
    Set<String> linkedFields =
        readable.stream()
            .flatMap(group -> group.field().stream())
            .map(Member::name)
            .collect(Collectors.toSet());
    Map<String, List<MemberGroup>> byJsonName = new LinkedHashMap<>();
    readable.forEach(
        group -> byJsonName.computeIfAbsent(jsonName(group), name -> new ArrayList<>()).add(group));
    List<ReadBack.Written> written = new ArrayList<>();
    byJsonName.forEach(
        (jsonName, groups) -> {
          for (MemberGroup group : merged(groups)) {
            Property property = property(group, jsonName, linkedFields);
            if (isWritten(property)) {
              Member accessor = group.accessor(this::isVisible).orElseThrow();
              written.add(
                  new ReadBack.Written(
                      property, group, accessor, group.field().or(() -> backingField(accessor))));
            }
          }
        });
    List<Property> properties =
        new ArrayList<>(written.stream().map(ReadBack.Written::property).toList());
    members.stream()
        .filter(Member::isAnyGetter)
        .max(Comparator.comparing(Member::role))
        .ifPresent(any -> properties.add(anyGetter(any)));
    check(properties, written, holder);
    return properties;
  }

  private void check(
      List<Property> properties, List<ReadBack.Written> written, List<Annotated> holder) {
    JacksonLimits.checkClass(reading, type, onClass);
    AnnotationChecks.reportJackson3(reading, onClass, properties);
    Kotlin.reportAnnotatedValueClasses(reading, JavaTypes.element(type));
    // Each subtype answers for what it inherits, such as an accessor that a record implements.
    if (Subtypes.standFor(reading, type)) {
      return;
    }
    AnnotationChecks.reportUnused(reading, type, properties);
    if (components.isEmpty()) {
      AnnotationChecks.reportFluent(reading, onClass, members, properties, this::isVisible);
    }
    if (!Databind.hasDeserializer(holder)) {
      ReadBack readBack = new ReadBack(reading, type, onClass, members);
      readBack.check(written, settableNames());
      properties.stream().filter(Property::isAnyGetter).forEach(readBack::checkAnyGetter);
    }
  }

  /** The JSON names that a setter, or a field that Jackson sees, is read under. */
  private Set<String> settableNames() {
    Set<String> names = new HashSet<>();
    for (MemberGroup all : MemberGroup.of(members, keptNames)) {
      MemberGroup group = all.withoutIgnored();
      for (Member member : group.members()) {
        if (member.role() == Member.Role.SETTER
            || (member.role() == Member.Role.FIELD && (member.isExplicit() || isVisible(member)))) {
          names.add(member.explicitName().orElseGet(() -> jsonName(group)));
          names.addAll(Creator.aliases(member.annotations()));
        }
      }
    }
    return names;
  }

  /** Jackson finds it whatever its name and visibility. Its JSON name stands for any member's. */
  private Property anyGetter(Member any) {
    Optional<Member> field = backingField(any);
    String stem = any.stem();
    String name =
        stem.isEmpty() ? any.name() : Character.toLowerCase(stem.charAt(0)) + stem.substring(1);
    return new Property(
        field.map(Member::name).orElse(name),
        "*",
        any.type(),
        owner,
        field.orElse(any).element(),
        Stream.concat(field.stream(), Stream.of(any))
            .distinct()
            .flatMap(member -> member.annotations().stream())
            .toList());
  }

  /** A renamed field joins the getter that has that name. Anything else is a duplicate. */
  private List<MemberGroup> merged(List<MemberGroup> groups) {
    if (groups.size() == 1) {
      return groups;
    }
    List<Member> all = groups.stream().flatMap(group -> group.members().stream()).toList();
    Set<Member.Role> roles =
        groups.stream()
            .map(group -> group.accessor(this::isVisible).orElseThrow().role())
            .collect(Collectors.toSet());
    return roles.size() == groups.size()
        ? List.of(new MemberGroup(groups.get(0).implicitName(), all))
        : groups;
  }

  private String jsonName(MemberGroup group) {
    return group.explicitName().orElseGet(() -> naming.apply(group.implicitName()));
  }

  private Property property(MemberGroup group, String jsonName, Set<String> linkedFields) {
    Member accessor = group.accessor(this::isVisible).orElseThrow();
    Optional<Member> field =
        group
            .field()
            .or(
                () ->
                    backingField(accessor)
                        .filter(backing -> !linkedFields.contains(backing.name())));
    List<Annotated> annotations = new ArrayList<>();
    // Only a record's field has a place in the source that a message can point at.
    field.ifPresent(
        backing ->
            backing.annotations().stream()
                .filter(annotation -> annotation.isOurs() || !components.isEmpty())
                .forEach(annotations::add));
    group.byPrecedence().forEach(member -> annotations.addAll(member.annotations()));
    annotations.addAll(onCreatorParameters.getOrDefault(jsonName, List.of()));
    Element element =
        field
            .map(Member::element)
            .filter(own -> !Implementations.isGenerated(own.getEnclosingElement()))
            .orElse(accessor.element());
    if (group.explicitName().isEmpty() && !keptNames.contains(accessor.name())) {
      Jackson3Names.warn(reading, naming, accessor, backingField(accessor), jsonName, element);
      Kotlin.reportBeanFlag(reading, accessor, members, jsonName);
    }
    return new Property(
        field
            .filter(
                own -> group.members().contains(own) || namesDescriptor(own, accessor, jsonName))
            .map(Member::name)
            .orElse(group.implicitName()),
        jsonName,
        accessor.type(),
        owner,
        element,
        annotations);
  }

  /** Whether a field that Jackson does not link to the getter gives the property its Java name. */
  private boolean namesDescriptor(Member field, Member getter, String jsonName) {
    if (!getter.isNamedAfter(field)) {
      return false;
    }
    if (Implementations.isGenerated(field.element().getEnclosingElement())) {
      return field.name().equals(jsonName)
          && !Annotated.isOn(getter.element(), Annotated.JACKSON + "JsonProperty");
    }
    // What the declared type has keeps its name, whatever its implementation calls the field.
    List<Member> declared =
        owner.equals(type.asElement())
            ? members
            : MemberScanner.of((DeclaredType) owner.asType(), reading.types());
    return declared.stream().anyMatch(member -> member.element().equals(field.element()))
        || declared.stream().noneMatch(member -> member.name().equals(getter.name()));
  }

  /**
   * The field behind a getter that Jackson does not link to it, such as isDefault, iPhone or mName.
   */
  private Optional<Member> backingField(Member getter) {
    List<Member> fields =
        members.stream().filter(member -> member.role() == Member.Role.FIELD).toList();
    return fields.stream()
        .filter(getter::isNamedAfter)
        .findFirst()
        .or(
            () ->
                fields.stream()
                    .filter(field -> Lombok.dropsPrefix(getter, field))
                    .min(Comparator.comparing(field -> field.name().length())));
  }

  private boolean isVisible(Member member) {
    if (member.role() == Member.Role.FIELD) {
      return !member.modifiers().contains(Modifier.TRANSIENT)
          && member.isVisibleAt(visibility("fieldVisibility"));
    }
    boolean isGetter = !keptNames.contains(member.name()) && member.name().startsWith("is");
    return member.isVisibleAt(visibility(isGetter ? "isGetterVisibility" : "getterVisibility"));
  }

  private String visibility(String member) {
    return Annotated.find(onClass, Annotated.JACKSON + "JsonAutoDetect")
        .map(detect -> detect.text(member))
        .orElse("DEFAULT");
  }

  private boolean isWritten(Property property) {
    boolean writeOnly =
        property.annotations().stream()
            .anyMatch(
                annotation ->
                    annotation.name().equals(Annotated.JACKSON + "JsonProperty")
                        && annotation.text("access").equals("WRITE_ONLY"));
    boolean ofIgnoredType =
        property.type().getKind() == TypeKind.DECLARED
            && Annotated.find(
                    reading.types().classAnnotations((DeclaredType) property.type()),
                    Annotated.JACKSON + "JsonIgnoreType")
                .filter(ignore -> ignore.flag("value"))
                .isPresent();
    return !writeOnly
        && !ofIgnoredType
        && property.jackson("JsonBackReference").isEmpty()
        && !property.isAnyGetter()
        && isListed(property.jsonName(), onClass);
  }

  /** Whether a name gets past {@code @JsonIgnoreProperties} and {@code @JsonIncludeProperties}. */
  public static boolean isListed(String jsonName, List<Annotated> annotations) {
    return Annotated.find(annotations, Annotated.JACKSON + "JsonIgnoreProperties")
            .filter(
                ignore -> !ignore.flag("allowGetters") && ignore.texts("value").contains(jsonName))
            .isEmpty()
        && Annotated.find(annotations, Annotated.JACKSON + "JsonIncludeProperties")
            .filter(include -> !include.texts("value").contains(jsonName))
            .isEmpty();
  }

  private NamingStrategy naming() {
    Optional<Annotated> declared = Databind.find(onClass, "JsonNaming");
    Optional<NamingStrategy> strategy =
        declared.flatMap(
            annotation -> NamingStrategy.ofClass(JavaTypes.element(annotation.type("value"))));
    if (declared.isPresent() && strategy.isEmpty()) {
      reading.unsupported(
          declared.get(),
          "Use one of Jackson's PropertyNamingStrategies, or name the properties with @JsonProperty");
    }
    return strategy.orElse(reading.naming());
  }
}
