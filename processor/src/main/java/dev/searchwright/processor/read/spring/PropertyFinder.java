package dev.searchwright.processor.read.spring;

import dev.searchwright.processor.diagnostic.Site;
import dev.searchwright.processor.model.Names;
import dev.searchwright.processor.read.jackson.Content;
import dev.searchwright.processor.read.jackson.Property;
import dev.searchwright.processor.read.source.Annotated;
import dev.searchwright.processor.read.source.JavaTypes;
import dev.searchwright.processor.read.source.NamingStrategy;
import dev.searchwright.processor.read.source.Reading;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** Finds the properties that Spring stores for a class: its fields, whatever getters it has. */
final class PropertyFinder {
  /** Where Spring's snake case starts a new word. */
  private static final String WORD_START =
      "(?<!^|[\\p{Lu}\\P{InBasicLatin}_$])(?=[\\p{Lu}\\P{InBasicLatin}])"
          + "|(?<!^)(?=[\\p{Lu}\\P{InBasicLatin}]\\p{Ll})";

  private final Reading reading;
  private final Map<String, List<EntityProperty>> known = new HashMap<>();

  PropertyFinder(Reading reading) {
    this.reading = reading;
  }

  List<EntityProperty> of(DeclaredType type) {
    return known.computeIfAbsent(type.toString(), key -> find(type));
  }

  /** Whether Spring maps a type by its fields. */
  boolean isEntity(TypeMirror type) {
    return type.getKind() == TypeKind.DECLARED
        && JavaTypes.element(type).getKind() != ElementKind.ENUM
        && !JavaTypes.name(type)
            .matches("(javax?|org\\.springframework\\.data|com\\.fasterxml|tools\\.jackson)\\..*")
        && map(type).isEmpty();
  }

  Optional<DeclaredType> map(TypeMirror type) {
    return reading.types().asSuper(type, "java.util.Map");
  }

  private List<EntityProperty> find(DeclaredType type) {
    List<DeclaredType> hierarchy = reading.types().hierarchy(type);
    List<ExecutableElement> methods =
        hierarchy.stream()
            .flatMap(
                each -> ElementFilter.methodsIn(each.asElement().getEnclosedElements()).stream())
            .filter(method -> method.getModifiers().contains(Modifier.PUBLIC))
            .filter(method -> !method.getModifiers().contains(Modifier.STATIC))
            .toList();
    Map<String, Element> members = new LinkedHashMap<>();
    for (DeclaredType declaring : hierarchy) {
      ElementFilter.fieldsIn(declaring.asElement().getEnclosedElements()).stream()
          .filter(field -> !field.getModifiers().contains(Modifier.STATIC))
          .filter(field -> !field.getSimpleName().toString().matches("\\$\\$_.*|.*\\$delegate"))
          .forEach(field -> members.putIfAbsent(field.getSimpleName().toString(), field));
    }
    for (ExecutableElement method : methods) {
      String name = method.getSimpleName().toString();
      if (name.matches("(get|is)\\p{Lu}.*")
          && method.getParameters().isEmpty()
          && method.getReturnType().getKind() != TypeKind.VOID) {
        members.putIfAbsent(propertyName(name.replaceFirst("get|is", "")), method);
      }
    }
    List<EntityProperty> properties = new ArrayList<>();
    members.forEach(
        (name, member) -> property(type, name, member, methods).ifPresent(properties::add));
    if (properties.stream().filter(EntityProperty::isId).count() > 1) {
      Unfollowed.refuse(
          reading,
          Site.of(type.asElement()),
          "it has two ids, as a property named id or document counts as one. Rename that, or give it @Field(name = ...)");
    }
    return properties;
  }

  /** As in JavaBeans, {@code getURL} gives URL. */
  private static String propertyName(String stem) {
    return stem.length() > 1 && Character.isUpperCase(stem.charAt(1))
        ? stem
        : Character.toLowerCase(stem.charAt(0)) + stem.substring(1);
  }

  private Optional<EntityProperty> property(
      DeclaredType owner, String name, Element member, List<ExecutableElement> methods) {
    Marks marks =
        Marks.on(
            Stream.of(
                    Optional.of(member),
                    accessor(methods, "get|is", name, 0),
                    accessor(methods, "set", name, 1))
                .<Element>flatMap(Optional::stream)
                .distinct()
                .toList());
    boolean byAccessors =
        marks
            .find(Marks.DATA + "AccessType")
            .or(() -> Marks.onClass(reading.types(), owner).find(Marks.DATA + "AccessType"))
            .filter(access -> access.text("value").equals("PROPERTY"))
            .isPresent();
    if ((member instanceof ExecutableElement && !byAccessors)
        || marks.hasData("Transient")
        || marks.find(Marks.BEANS + "Value").isPresent()
        || marks.find(Marks.BEANS + "Autowired").isPresent()) {
      return Optional.empty();
    }
    TypeMirror seen = reading.types().types().asMemberOf(concrete(owner), member);
    TypeMirror type =
        reading
            .types()
            .bound(seen instanceof ExecutableType getter ? getter.getReturnType() : seen);
    Property property =
        new Property(
            name,
            EntityProperty.givenName(marks).orElseGet(() -> storedName(name)),
            type,
            JavaTypes.element(owner),
            member,
            marks.find(Annotated.OURS + "Codec").stream().toList());
    EntityProperty found =
        new EntityProperty(property, marks, Content.of(property, reading.types()));
    return Unfollowed.isStored(reading, found) ? Optional.of(found) : Optional.empty();
  }

  /** The type with its wildcards replaced. */
  private DeclaredType concrete(DeclaredType type) {
    return reading.types().hierarchy(type).get(0);
  }

  private String storedName(String name) {
    return reading.naming() == NamingStrategy.SNAKE_CASE
        ? name.replaceAll(WORD_START, "_").toLowerCase(Locale.ROOT)
        : name;
  }

  private static Optional<ExecutableElement> accessor(
      List<ExecutableElement> methods, String prefixes, String name, int parameters) {
    Pattern named = Pattern.compile("(" + prefixes + ")" + Pattern.quote(Names.capitalize(name)));
    return methods.stream()
        .filter(method -> method.getParameters().size() == parameters)
        .filter(method -> named.matcher(method.getSimpleName()).matches())
        .findFirst();
  }
}
