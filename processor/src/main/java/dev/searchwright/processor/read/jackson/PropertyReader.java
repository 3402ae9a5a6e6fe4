package dev.searchwright.processor.read.jackson;

import dev.searchwright.processor.read.source.Annotated;
import dev.searchwright.processor.read.source.JavaTypes;
import dev.searchwright.processor.read.source.NamingStrategy;
import dev.searchwright.processor.read.source.Reading;
import java.util.ArrayList;
import java.util.Comparator;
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
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;

/** Finds the properties that Jackson 2 writes for one class. */
public final class PropertyReader {
  private final Reading reading;
  private final DeclaredType type;
  private final List<Annotated> onClass;
  private final List<Member> members;
  private final Set<String> components;
  private final NamingStrategy naming;

  private PropertyReader(Reading reading, DeclaredType type) {
    this.reading = reading;
    this.type = type;
    this.onClass = reading.types().classAnnotations(type);
    this.members = MemberScanner.of(type, reading.types());
    this.components =
        JavaTypes.element(type).getKind() == ElementKind.RECORD
            ? members.stream()
                .filter(member -> member.role() == Member.Role.FIELD)
                .map(Member::name)
                .collect(Collectors.toSet())
            : Set.of();
    this.naming = naming();
  }

  public static List<Property> read(Reading reading, DeclaredType type) {
    return new PropertyReader(reading, type).read();
  }

  private List<Property> read() {
    Map<MemberGroup, Member> accessors = new LinkedHashMap<>();
    for (MemberGroup all : MemberGroup.of(members, components)) {
      MemberGroup group = all.withoutIgnored();
      group.accessor(this::isVisible).ifPresent(accessor -> accessors.put(group, accessor));
    }
    Set<String> linkedFields =
        accessors.keySet().stream()
            .flatMap(group -> group.field().stream())
            .map(Member::name)
            .collect(Collectors.toSet());
    Map<String, List<MemberGroup>> byJsonName = new LinkedHashMap<>();
    accessors
        .keySet()
        .forEach(
            group ->
                byJsonName.computeIfAbsent(jsonName(group), name -> new ArrayList<>()).add(group));
    List<Property> properties = new ArrayList<>();
    byJsonName.forEach(
        (jsonName, groups) -> {
          for (MemberGroup group : merged(groups)) {
            Property property = property(group, jsonName, linkedFields);
            if (isWritten(property)) {
              properties.add(property);
            }
          }
        });
    members.stream()
        .filter(Member::isAnyGetter)
        .max(Comparator.comparing(Member::role))
        .ifPresent(any -> properties.add(anyGetter(any)));
    JacksonLimits.checkClass(reading, onClass);
    AnnotationChecks.reportUnused(reading, type, properties);
    return properties;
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
        JavaTypes.element(type),
        field.orElse(any).element(),
        Stream.concat(field.stream(), Stream.of(any))
            .distinct()
            .flatMap(member -> member.annotations().stream())
            .toList());
  }

  /** A renamed field joins the getter that has that name. Anything else is a duplicate. */
  private List<MemberGroup> merged(List<MemberGroup> groups) {
    List<Member> all = groups.stream().flatMap(group -> group.members().stream()).toList();
    Set<Member.Role> roles =
        groups.stream()
            .map(group -> group.accessor(this::isVisible).orElseThrow().role())
            .collect(Collectors.toSet());
    return groups.size() > 1 && roles.size() == groups.size()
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
    annotations.addAll(MemberScanner.onCreatorParameter(JavaTypes.element(type), jsonName));
    Element element = field.orElse(accessor).element();
    if (group.explicitName().isEmpty() && !components.contains(accessor.name())) {
      Jackson3Names.warn(reading, naming, accessor, backingField(accessor), jsonName, element);
    }
    return new Property(
        field.map(Member::name).orElse(group.implicitName()),
        jsonName,
        accessor.type(),
        JavaTypes.element(type),
        element,
        annotations);
  }

  /** The field behind a getter that Jackson does not link to it, such as isDefault or iPhone. */
  private Optional<Member> backingField(Member getter) {
    return members.stream()
        .filter(
            member ->
                member.role() == Member.Role.FIELD
                    && (member.name().equalsIgnoreCase(getter.stem())
                        || member.name().equals(getter.name())))
        .findFirst();
  }

  private boolean isVisible(Member member) {
    if (member.role() == Member.Role.FIELD) {
      return !member.modifiers().contains(Modifier.TRANSIENT)
          && member.isVisibleAt(visibility("fieldVisibility"));
    }
    boolean isGetter = !components.contains(member.name()) && member.name().startsWith("is");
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
    Optional<Annotated> declared = Annotated.find(onClass, Annotated.DATABIND + "JsonNaming");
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
