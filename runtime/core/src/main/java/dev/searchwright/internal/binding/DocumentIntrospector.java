package dev.searchwright.internal.binding;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.AnnotationIntrospector;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.introspect.Annotated;
import com.fasterxml.jackson.databind.introspect.AnnotatedClass;
import com.fasterxml.jackson.databind.introspect.AnnotatedMember;
import com.fasterxml.jackson.databind.introspect.AnnotatedMethod;
import com.fasterxml.jackson.databind.introspect.AnnotationIntrospectorPair;
import com.fasterxml.jackson.databind.jsontype.NamedType;
import dev.searchwright.internal.base.Lists;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Jackson's reading of annotations, but for the few cases in which it would lose a value. */
final class DocumentIntrospector extends AnnotationIntrospectorPair {
  private static final long serialVersionUID = 1L;

  private final transient Set<Class<?>> codecTypes;
  private final ObjectMapper mapper;

  DocumentIntrospector(
      AnnotationIntrospector standard,
      AnnotationIntrospector jackson3,
      Set<Class<?>> codecTypes,
      ObjectMapper mapper) {
    super(standard, jackson3);
    this.codecTypes = codecTypes;
    this.mapper = mapper;
  }

  /** The type inside any collections, arrays, optionals and maps. */
  static JavaType content(JavaType type) {
    return type.isContainerType() || type.isReferenceType() ? content(type.getContentType()) : type;
  }

  /** A default that is left out of the document would not be found by a query for it. */
  static JsonInclude.Value keepingDefaults(JsonInclude.Value inclusion) {
    return inclusion.getValueInclusion() == JsonInclude.Include.NON_DEFAULT
        ? inclusion.withValueInclusion(JsonInclude.Include.NON_NULL)
        : inclusion;
  }

  @Override
  public JsonInclude.Value findPropertyInclusion(Annotated target) {
    return keepingDefaults(super.findPropertyInclusion(target));
  }

  /** Lets a sealed type do without {@code @JsonSubTypes}, as it can in Jackson 3. */
  @Override
  public @Nullable List<NamedType> findSubtypes(Annotated target) {
    List<NamedType> listed = super.findSubtypes(target);
    if (!(target instanceof AnnotatedClass)
        || !target.getRawType().isSealed()
        || (listed != null && !listed.isEmpty())) {
      return listed;
    }
    return Lists.map(Arrays.asList(target.getRawType().getPermittedSubclasses()), NamedType::new);
  }

  @Override
  public @Nullable String findImplicitPropertyName(AnnotatedMember member) {
    String inBuilder =
        member instanceof AnnotatedMethod method && method.getParameterCount() == 1
            ? BuilderMethods.propertyName(method.getAnnotated(), mapper)
            : null;
    return inBuilder != null
        ? inBuilder
        : KotlinClasses.name(member, super.findImplicitPropertyName(member), _primary);
  }

  /** Kotlin's module boxes the value of a value class, which hides its property from the codec. */
  @Override
  public @Nullable Object findSerializationConverter(Annotated target) {
    Object converter = super.findSerializationConverter(target);
    return converter != null
            && converter.getClass().getName().startsWith(KotlinClasses.MODULE)
            && target instanceof AnnotatedMethod
            && codecTypes.contains(content(target.getType()).getRawClass())
        ? null
        : converter;
  }

  @Override
  public @Nullable Object findSerializer(Annotated target) {
    return unlessCodec(target, super.findSerializer(target));
  }

  @Override
  public @Nullable Object findContentSerializer(Annotated target) {
    return unlessCodec(target, super.findContentSerializer(target));
  }

  @Override
  public @Nullable Object findDeserializer(Annotated target) {
    return unlessCodec(target, super.findDeserializer(target));
  }

  @Override
  public @Nullable Object findContentDeserializer(Annotated target) {
    return unlessCodec(target, super.findContentDeserializer(target));
  }

  /**
   * A field's codec stands in for its type's own (de)serializer, and for Jackson's standard ones.
   */
  private @Nullable Object unlessCodec(Annotated target, @Nullable Object handler) {
    if (handler == null) {
      return null;
    }
    boolean replaced =
        target instanceof AnnotatedClass
            ? codecTypes.contains(target.getRawType())
            : handler instanceof Class<?> type
                && type.getName().startsWith("com.fasterxml.jackson.datatype.jsr310.")
                && codecTypes.contains(content(typeOf(target)).getRawClass());
    return replaced ? null : handler;
  }

  private static JavaType typeOf(Annotated member) {
    return member instanceof AnnotatedMethod setter && setter.getParameterCount() == 1
        ? setter.getParameterType(0)
        : member.getType();
  }
}
