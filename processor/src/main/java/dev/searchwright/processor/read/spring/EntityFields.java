package dev.searchwright.processor.read.spring;

import com.palantir.javapoet.ClassName;
import dev.searchwright.processor.diagnostic.Problem;
import dev.searchwright.processor.diagnostic.Site;
import dev.searchwright.processor.model.Field;
import dev.searchwright.processor.model.Kind;
import dev.searchwright.processor.model.Names;
import dev.searchwright.processor.model.Shape;
import dev.searchwright.processor.model.Value;
import dev.searchwright.processor.read.jackson.Builtin;
import dev.searchwright.processor.read.jackson.Content;
import dev.searchwright.processor.read.mapping.Comments;
import dev.searchwright.processor.read.source.Annotated;
import dev.searchwright.processor.read.source.JavaTypes;
import dev.searchwright.processor.read.source.Reading;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;

/** Walks an entity's classes beside its mapping, into a tree of fields. */
final class EntityFields {
  private static final int MAX_PATHS = 10_000;
  private static final Value ANY = Value.of(ClassName.OBJECT);

  /** The paths that the engine maps when it sees a value. */
  final Set<String> guessed = new TreeSet<>();

  /** The paths that are neither in the mapping nor searched. */
  final Set<String> unmapped = new TreeSet<>();

  /** The paths whose descriptor has the mapping's type, which is not the property's. */
  final Set<String> foreign = new TreeSet<>();

  private final Reading reading;
  private final PropertyFinder finder;
  private final Guesses guesses;
  private final Deque<String> way = new ArrayDeque<>();
  private int paths;

  /**
   * A place in the document.
   *
   * @param dynamic what the engine does there with a member that is not mapped
   */
  private record At(String path, String dynamic) {
    At member(String name) {
      return new At(path.isEmpty() ? name : path + "." + name, dynamic);
    }

    At within(Json object) {
      return object.has("dynamic") ? new At(path, object.text("dynamic")) : this;
    }
  }

  EntityFields(Reading reading, PropertyFinder finder, Guesses guesses) {
    this.reading = reading;
    this.finder = finder;
    this.guesses = guesses;
  }

  List<Field> document(DeclaredType type, String constant, boolean storesId) {
    Json root = guesses.root();
    return fields(type, root, new At("", "true").within(root), List.of(constant), storesId);
  }

  private List<Field> fields(
      DeclaredType type, Json object, At at, List<String> reserved, boolean storesId) {
    Unfollowed.check(reading, Marks.onClass(reading.types(), type), Site.of(type.asElement()));
    Creators.check(reading, type);
    Json mapped = object.object("properties").without("_class");
    Names names = Names.ofMembers(reserved);
    List<Field> fields = new ArrayList<>();
    way.push(JavaTypes.name(type));
    for (EntityProperty property : finder.of(type)) {
      boolean isId = at.path.isEmpty() && property.isId();
      Json mapping = mapped.object(property.name());
      At here = at.member(property.name());
      mapped = mapped.without(property.name());
      fields.add(
          new Field(
              names.claim(Names.identifier(property.property().javaName())),
              property.name(),
              isId
                  ? id(property, storesId ? idMapping(property, mapping, here) : Json.EMPTY)
                  : shape(property, mapping, here),
              Comments.of(property.property(), reading.types().elements()),
              property.site(),
              isId ? property.site() : null,
              property.property().type().getKind().isPrimitive(),
              null));
    }
    way.pop();
    for (Shape.Parameter member : mapped.members()) {
      String name = member.name();
      fields.add(
          extra(
              names.claim(Names.identifier(name)),
              name,
              mapped.object(name),
              Site.of(type.asElement())));
    }
    fields.sort(Comparator.comparing(Field::javaName));
    return fields;
  }

  /** A field of the mapping that no property fills. An alias names a stored path as yet. */
  private static Field extra(String javaName, String name, Json mapping, Site site) {
    Shape shape =
        ValueShapes.natural(mapping, false, site)
            .orElseGet(() -> ValueShapes.verbatim(mapping, ANY));
    Shape.Reference target =
        mapping.text("type").equals("alias")
            ? new Shape.Reference(mapping.text("path"), site)
            : null;
    return new Field(javaName, name, shape, "", site, null, false, target);
  }

  /**
   * The engine makes up no numbers, so a numeric id is in the source, where it can be sorted by.
   */
  private Json idMapping(EntityProperty property, Json mapping, At at) {
    boolean isGuessed =
        mapping.members().isEmpty()
            && at.dynamic.equals("true")
            && !property.marks().hasData("ReadOnlyProperty")
            && Held.of(reading, property)
                .filter(held -> held.isPlain() && held.stored().isWhole())
                .isPresent()
            && guesses.doubt(at.path, "long").isEmpty();
    if (!isGuessed) {
      return mapping;
    }
    guessed.add(at.path);
    return Json.EMPTY.with("type", "long");
  }

  /** An id that the mapping lacks is searched as {@code _id}, which every document has. */
  private Shape id(EntityProperty property, Json mapping) {
    Optional<Shape> shape =
        Held.of(reading, property)
            .filter(held -> held.stored().kind == Kind.KEYWORD || held.stored().isWhole())
            .filter(
                held ->
                    property.marks().search("ValueConverter").isEmpty()
                        || Held.hasCodec(reading, property))
            .flatMap(
                held ->
                    mapping.members().isEmpty()
                        ? Optional.ofNullable(held.value())
                            .map(value -> Shape.of(Kind.ID, held.stored().mappingType, value))
                        : ValueShapes.own(mapping, held, property.site()));
    if (shape.isEmpty() || property.content().isMany()) {
      Unfollowed.refuse(
          reading,
          property.site(),
          "an id is one string, enum, UUID or whole number, and mapped as that. Give a type of your own a @Codec");
    }
    return shape.orElseGet(
        () -> Shape.of(Kind.ID, "keyword", Value.of(Builtin.STRING.className())));
  }

  private Shape shape(EntityProperty property, Json mapping, At at) {
    if (++paths == MAX_PATHS) {
      Unfollowed.refuse(
          reading,
          property.site(),
          "the entity has over " + MAX_PATHS + " paths. Leave some out with @Transient");
    }
    if (paths >= MAX_PATHS || !isKnown(property)) {
      return ValueShapes.verbatim(mapping, ANY);
    }
    if (property.marks().search("ValueConverter").isPresent()
        && !Held.hasCodec(reading, property)) {
      return converted(property, mapping, at);
    }
    Optional<Held> held = Held.of(reading, property);
    if (mapping.text("enabled").equals("false")) {
      return stored(property, mapping, at, "");
    }
    return mapping.members().isEmpty()
        ? dynamic(property, held, at)
        : mapped(property, held, mapping, at);
  }

  /** Reports a type that Spring can store only with a converter that the compiler cannot see. */
  private boolean isKnown(EntityProperty property) {
    TypeMirror declared = property.property().type();
    Content content = property.content();
    boolean hasCodec = Held.hasCodec(reading, property);
    if (!hasCodec && holdsValueClass(declared)) {
      Unfollowed.refuse(
          reading,
          property.site(),
          "Spring stores a boxed value class, as in a list, as an object. Hold the wrapped type, or make it a data class");
      return false;
    }
    boolean known =
        hasCodec
            ? declared.getKind() != TypeKind.ARRAY
            : property.marks().search("ValueConverter").isPresent()
                || Held.of(reading, property).isPresent()
                || finder.isEntity(content.type())
                || finder.map(content.type()).isPresent()
                || SpecialShapes.isSprings(property)
                || content.isArrayOf(TypeKind.BYTE)
                || property.className().matches("java\\.lang\\.(Object|Number)");
    if (known && !JavaTypes.name(declared).startsWith("java.util.Optional")) {
      return true;
    }
    Unfollowed.refuse(
        reading,
        property.site(),
        "Spring stores its type "
            + reading.nameOf(declared, property.site())
            + " only through a converter. Say what that does with a @Codec, on a single value or a collection");
    return false;
  }

  /** Where Kotlin does not box a value class, the compiler sees the type that it wraps. */
  private static boolean holdsValueClass(TypeMirror type) {
    if (type instanceof ArrayType array) {
      return holdsValueClass(array.getComponentType());
    }
    return type instanceof DeclaredType declared
        && (Annotated.isOn(declared.asElement(), "kotlin.jvm.JvmInline")
            || declared.getTypeArguments().stream()
                .map(
                    argument ->
                        argument instanceof WildcardType any ? any.getExtendsBound() : argument)
                .anyMatch(argument -> argument != null && holdsValueClass(argument)));
  }

  private Shape converted(EntityProperty property, Json mapping, At at) {
    DeclaredType converter = property.marks().search("ValueConverter").orElseThrow().type("value");
    if (reading
        .types()
        .asSuper(converter, SpringMapping.CORE + "convert.AbstractPropertyValueConverter")
        .isPresent()) {
      Unfollowed.refuse(
          reading,
          property.site(),
          "its @ValueConverter needs Spring's model of the property. Implement PropertyValueConverter alone, or add a @Codec");
    }
    return stored(
        property,
        mapping,
        at,
        "what its @ValueConverter stores is not known to the compiler. Give a type of your own a @Codec");
  }

  private Shape mapped(EntityProperty property, Optional<Held> held, Json mapping, At at) {
    String type = mapping.has("type") ? mapping.text("type") : "object";
    Content content = property.content();
    Site site = property.site();
    Optional<Shape> own =
        held.flatMap(value -> ValueShapes.own(mapping, value, site))
            .or(() -> SpecialShapes.signal(reading, property, mapping));
    if (own.isPresent()) {
      return own.get();
    }
    if (type.matches("object|nested") && held.isEmpty()) {
      return compound(property, mapping, at);
    }
    if (type.matches("flattened|flat_object") && finder.map(content.type()).isPresent()) {
      return ValueShapes.shape(
          Kind.FLATTENED, mapping.with("type", "flattened"), value(property), site);
    }
    if (type.equals("binary") && content.isArrayOf(TypeKind.BYTE)) {
      return ValueShapes.shape(Kind.STORED, mapping, value(property), site);
    }
    Optional<Shape> other = SpecialShapes.of(reading, property, mapping);
    if (other.isEmpty() && held.isPresent()) {
      other = ValueShapes.natural(mapping, content.isMany(), site);
    }
    if (other.isEmpty()
        && finder.isEntity(content.type())
        && held.isEmpty()
        && ValueShapes.natural(mapping, false, site).isPresent()) {
      Unfollowed.refuse(
          reading,
          site,
          "an object is stored as a "
              + type
              + " only through a converter. Say what that does with a @Codec");
    }
    if (other.isPresent()
        && !SpecialShapes.isPoint(property)
        && !type.matches("dense_vector|token_count")) {
      foreign.add(at.path);
    }
    return other.orElseGet(
        () ->
            stored(
                property,
                mapping,
                at,
                type.equals("binary")
                    ? ""
                    : "no descriptor fits its type and its mapping as "
                        + type
                        + ". Search it with Queries.raw"));
  }

  /** The shape of a property that the mapping lacks. */
  private Shape dynamic(EntityProperty property, Optional<Held> held, At at) {
    String fix = ". Give it a @Field with a type";
    TypeMirror type = property.content().type();
    if (!at.dynamic.equals("true")) {
      return stored(
          property,
          Json.EMPTY,
          at,
          at.dynamic.equals("false")
              ? ""
              : "it has no mapping, and its object is "
                  + at.dynamic.toUpperCase(Locale.ROOT)
                  + fix);
    }
    if (held.isEmpty() && way.contains(JavaTypes.name(type))) {
      return stored(property, Json.EMPTY, at, "its type holds itself. Search it with Queries.raw");
    }
    boolean isObject = held.isEmpty() && (finder.isEntity(type) || finder.map(type).isPresent());
    Json guess =
        held.map(Held::guessed).orElse(isObject ? Json.EMPTY.with("type", "object") : Json.EMPTY);
    Optional<String> doubt =
        guess.has("type")
            ? guesses.doubt(at.path, guess.text("type"))
            : Optional.of("the engine maps it by its first value");
    if (doubt.isPresent()) {
      // Reports a range that Spring does not convert.
      SpecialShapes.of(reading, property, Json.EMPTY);
      return stored(property, Json.EMPTY, at, doubt.get() + fix);
    }
    if (EntityProperty.mainField(property.marks())
        .filter(field -> !field.text("type").equals("Auto"))
        .isPresent()) {
      Unfollowed.warn(
          reading,
          property.site(),
          "The mapping that " + property.site() + " declares",
          "is not in Spring's at "
              + at.path
              + ", so the engine guesses one. Give each property on the way a @Field of type Object or Nested, or add it to the mapping resource");
    }
    guessed.add(at.path);
    return mapped(property, held, guess, at);
  }

  private Shape compound(EntityProperty property, Json mapping, At at) {
    TypeMirror type = property.content().type();
    boolean isNested = mapping.text("type").equals("nested");
    if (finder.isEntity(type)) {
      return ValueShapes.shape(
              isNested ? Kind.NESTED : Kind.OBJECT, mapping, value(property), property.site())
          .withChildren(fields((DeclaredType) type, mapping, at.within(mapping), List.of(), true));
    }
    Optional<DeclaredType> map = finder.map(type);
    At key = at.within(mapping).member("*");
    if (map.isEmpty() || mapping.has("properties") || !key.dynamic.equals("true")) {
      return stored(
          property,
          mapping,
          at,
          key.dynamic.equals("false")
              ? ""
              : "its class does not say what its object holds. Search it with Queries.raw");
    }
    EntityProperty values =
        property.holding(reading.types().argument(map.get(), 1), reading.types());
    if (Held.hasCodec(reading, values)) {
      Unfollowed.refuse(
          reading,
          property.site(),
          "a @Codec does not reach the values of a map. Hold their stored type");
    }
    // A map can be its own value type.
    way.push(JavaTypes.name(type).startsWith("java.") ? "" : JavaTypes.name(type));
    Shape member =
        values.className().equals("java.lang.Object")
            ? Shape.of(
                Kind.DYNAMIC, "dynamic", Value.of(ClassName.OBJECT, values.content().isMany()))
            : shape(values, Json.EMPTY, key);
    way.pop();
    String inside = key.path;
    if (Stream.concat(unmapped.stream(), foreign.stream())
        .anyMatch(path -> path.startsWith(inside))) {
      return stored(
          property,
          guessed.remove(at.path) ? Json.EMPTY : mapping,
          at,
          "not all of its values can be searched by key. Search it with Queries.raw");
    }
    return ValueShapes.shape(
            isNested ? Kind.OPEN_NESTED : Kind.OPEN, mapping, value(property), property.site())
        .withChildren(List.of(Field.implied("member", "*", member, property.site())));
  }

  /**
   * A property without queries.
   *
   * @param cause with the fix; empty if that is what its mapping asks for
   */
  private Shape stored(EntityProperty property, Json mapping, At at, String cause) {
    if (!cause.isEmpty() && !at.path.contains("*")) {
      reading.report(Problem.SPRING_STORED_ONLY, property.site(), property.site(), cause);
    }
    if (mapping.members().isEmpty()) {
      unmapped.add(at.path);
    }
    // A selected value is read without its property, so one that needs that is given as it is
    // stored.
    boolean needsProperty =
        property.marks().search("ValueConverter").isPresent()
            || Held.hasCodec(reading, property)
            || property.field().filter(field -> field.text("type").startsWith("Date")).isPresent();
    if (needsProperty) {
      foreign.add(at.path);
    }
    return ValueShapes.verbatim(
        mapping,
        needsProperty ? Value.of(ClassName.OBJECT, property.content().isMany()) : value(property));
  }

  private Value value(EntityProperty property) {
    return Value.of(
        reading.nameOf(property.content().type(), property.site()), property.content().isMany());
  }
}
