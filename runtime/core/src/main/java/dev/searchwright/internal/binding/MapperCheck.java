package dev.searchwright.internal.binding;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.jsontype.TypeSerializer;
import dev.searchwright.internal.base.Lists;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.schema.Relation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/**
 * Compares a document's descriptors with what its mapper writes. A descriptor whose path or value
 * differs from the stored one would find nothing, and the engine would not say so.
 */
final class MapperCheck {
  private final SerializerProvider provider;
  private final boolean followsReading;
  private final List<String> differences = new ArrayList<>();

  /** The Java property of each field that has one. */
  final Map<FieldModel<?>, BeanProperty> properties = new HashMap<>();

  /** The id property of each class that a document can be. */
  final List<BeanProperty> idProperties = new ArrayList<>();

  /** The fields that tell Jackson which subtype an object is. */
  final List<FieldModel<?>> typeIds = new ArrayList<>();

  private MapperCheck(ObjectMapper mapper, boolean followsReading) {
    this.followsReading = followsReading;
    this.provider = mapper.getSerializerProviderInstance();
  }

  static MapperCheck run(FieldModel<?> root, ObjectMapper mapper) {
    MapperCheck check = compare(root, mapper, true);
    Class<?> document = root.storage().type();
    if (!check.differences.isEmpty()) {
      // The processor may have mapped the declared types, not the classes that they are read as.
      MapperCheck declared = compare(root, mapper, false);
      if (declared.differences.isEmpty()) {
        return declared;
      }
      throw new IllegalStateException(
          "The descriptors of "
              + document.getName()
              + " differ from what its ObjectMapper writes:\n  - "
              + String.join("\n  - ", check.differences)
              + "\nSay the same on the class with Jackson's annotations, or compile again if it has changed. A mapper-wide"
              + " naming strategy goes in both the compiler's -Asearchwright.naming and the DocumentMapper."
              + (KotlinClasses.isKotlin(document)
                  ? " A Kotlin class needs DocumentMapper.of(jacksonObjectMapper()), which stores isLive under that name; where the compiler took another, put the name that your index has in @get:JsonProperty."
                      + " Where a property's type is a value class, kapt hides"
                      + " its getter: annotate it without @get:, or give it @get:JsonIgnore if it is computed."
                  : ""));
    }
    return check;
  }

  private static MapperCheck compare(
      FieldModel<?> root, ObjectMapper mapper, boolean followsReading) {
    MapperCheck check = new MapperCheck(mapper, followsReading);
    try {
      check.object(root, mapper.constructType(root.storage().type()), null);
    } catch (JsonProcessingException e) {
      throw new IllegalStateException(
          "Jackson cannot write " + root.storage().type().getName() + ": " + e.getOriginalMessage(),
          e);
    }
    return check;
  }

  private void object(FieldModel<?> object, JavaType type, @Nullable BeanProperty holder)
      throws JsonProcessingException {

    if (object.parameters().has("enabled")) {
      return;
    }
    SortedMap<String, List<BeanProperty>> written =
        MapperProperties.of(type, holder, provider, followsReading);
    List<String> unwritten = new ArrayList<>();
    TypeSerializer subtypes = provider.findTypeSerializer(type);
    for (FieldModel<?> field : object.children()) {
      if (subtypes != null && field.name().equals(subtypes.getPropertyName())) {
        typeIds.add(field);
      }
      List<BeanProperty> named = written.remove(field.name());
      if (named == null) {
        unwritten.add(field.path());
      } else if (!named.isEmpty()) {
        property(field, named.get(0));
        if (field.equals(object.id())) {
          idProperties.addAll(named);
        }
      }
    }
    FieldModel<?> id = object.id();
    if (id != null && id.isIdOnly()) {
      List<BeanProperty> named = written.remove(id.name());
      if (named == null) {
        unwritten.add(id.name());
      } else {
        idProperties.addAll(named);
      }
    }
    Relation relation = object.relation();
    if (relation != null
        && relation.hidesParentId()
        && written.remove(relation.parentId()) == null) {
      unwritten.add(relation.parentId());
    }
    FieldModel<?> member = object.openMember();
    if (member != null && member.isObject()) {
      Class<?> value = member.storage().type();
      object(
          member,
          type.isMapLikeType()
              ? Holder.of(type.getContentType(), value).element()
              : provider.constructType(value),
          type.isMapLikeType() ? holder : null);
    }
    // An entity's mapping may have fields that no property fills, such as the target of a copy.
    if ((!unwritten.isEmpty() && object.entity() == null) || !written.isEmpty()) {
      String prefix = object.path().isEmpty() ? "" : object.path() + ".";
      differences.add(
          "only the descriptors have "
              + unwritten
              + "; only the mapper has "
              + Lists.map(written.keySet(), prefix::concat));
    }
  }

  private void property(FieldModel<?> field, BeanProperty property) throws JsonProcessingException {
    properties.put(field, property);
    JavaType type = Holder.of(property.getType(), field.storage().type()).element();
    if (field.isObject()) {
      object(field, type, property);
    } else if (field.storage().codec() != null && field.entity() == null) {
      ValueCheck.difference(field.typed(), property, type, provider)
          .ifPresent(difference -> differences.add(field.path() + ": " + difference));
    }
    if (field.storage().codec() != null || !type.equals(property.getType())) {
      TypeSerializer typeId = provider.findTypeSerializer(property.getType());
      if (typeId != null) {
        differences.add(
            field.path() + ": the mapper wraps it in a type id; turn default typing off");
      }
    }
  }
}
