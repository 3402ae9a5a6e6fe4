package dev.searchwright.internal.binding;

import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.jsonFormatVisitors.JsonFormatVisitorWrapper;
import com.fasterxml.jackson.databind.jsonFormatVisitors.JsonObjectFormatVisitor;
import com.fasterxml.jackson.databind.jsontype.NamedType;
import com.fasterxml.jackson.databind.jsontype.TypeSerializer;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Collects the members that a mapper writes for a type and its subtypes. */
final class MapperProperties extends JsonObjectFormatVisitor.Base {
  private final SortedMap<String, List<BeanProperty>> byName = new TreeMap<>();

  private final boolean followsReading;

  private MapperProperties(boolean followsReading) {
    this.followsReading = followsReading;
  }

  /**
   * Each name's properties, one for each class that has it; none for a type id.
   *
   * @param holder the property that has the type, whose annotations may leave some members out
   * @param followsReading whether a type has the members of the class that it is read as
   */
  static SortedMap<String, List<BeanProperty>> of(
      JavaType type,
      @Nullable BeanProperty holder,
      SerializerProvider provider,
      boolean followsReading)
      throws JsonMappingException {
    MapperProperties found = new MapperProperties(followsReading);
    TypeSerializer typeId = provider.findTypeSerializer(type);
    if (typeId != null && typeId.getPropertyName() != null) {
      found.byName.put(typeId.getPropertyName(), new ArrayList<>());
    }
    JavaType written = found.addImplementation(type, holder, provider);
    found.addSubtypes(type, holder, provider);
    if (!written.hasRawClass(type.getRawClass())) {
      found.addSubtypes(written, holder, provider);
    }
    return found.byName;
  }

  private void addSubtypes(
      JavaType type, @Nullable BeanProperty holder, SerializerProvider provider)
      throws JsonMappingException {
    BeanDescription description = provider.getConfig().introspectClassAnnotations(type);
    for (NamedType subtype :
        provider
            .getConfig()
            .getSubtypeResolver()
            .collectAndResolveSubtypesByClass(provider.getConfig(), description.getClassInfo())) {
      if (!type.hasRawClass(subtype.getType()) && type.isTypeOrSuperTypeOf(subtype.getType())) {
        addImplementation(
            provider.constructSpecializedType(type, subtype.getType()), holder, provider);
      }
    }
  }

  /** Adds the members of the class that is written for a type, and returns that class. */
  private JavaType addImplementation(
      JavaType type, @Nullable BeanProperty holder, SerializerProvider provider)
      throws JsonMappingException {
    JavaType written = Implementations.of(type, holder, provider.getConfig(), followsReading);
    add(written, holder, provider);
    if (!written.hasRawClass(type.getRawClass())) {
      // The declared accessors also serve any other class that implements them.
      MapperProperties declared = new MapperProperties(followsReading);
      declared.add(type, holder, provider);
      byName.forEach((name, known) -> known.addAll(declared.byName.getOrDefault(name, List.of())));
    }
    return written;
  }

  private void add(JavaType type, @Nullable BeanProperty holder, SerializerProvider provider)
      throws JsonMappingException {
    JsonFormatVisitorWrapper visitor =
        new JsonFormatVisitorWrapper.Base(provider) {
          @Override
          public JsonObjectFormatVisitor expectObjectFormat(JavaType objectType) {
            return MapperProperties.this;
          }
        };
    provider.findValueSerializer(type, holder).acceptJsonFormatVisitor(visitor, type);
  }

  @Override
  public void property(BeanProperty property) {
    byName.computeIfAbsent(property.getName(), name -> new ArrayList<>()).add(property);
  }

  @Override
  public void optionalProperty(BeanProperty property) {
    property(property);
  }
}
