package dev.searchwright.internal.binding;

import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.BeanProperty;
import dev.searchwright.internal.base.Lists;
import dev.searchwright.internal.binding.Stored.Members;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.schema.MappingType;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The constant keywords whose value a class declares. A query finds that value in every document,
 * also in one that does not store it.
 */
final class Constants {
  private final List<FieldModel<?>> fields = new ArrayList<>();
  private final Map<FieldModel<?>, BeanProperty> properties;

  Constants(FieldModel<?> root, Map<FieldModel<?>, BeanProperty> properties) {
    this.properties = properties;
    collect(root);
  }

  private void collect(FieldModel<?> object) {
    for (FieldModel<?> field : object.children()) {
      if (field.type() == MappingType.OBJECT && !field.isList()) {
        collect(field);
      } else if (field.type() == MappingType.CONSTANT_KEYWORD && field.parameters().has("value")) {
        fields.add(field);
      }
    }
  }

  /** Whether a document that was bound from its source alone has them all. */
  boolean areIn(Object document) {
    for (int i = 0; i < fields.size(); i++) {
      if (value(fields.get(i), document) == null) {
        return false;
      }
    }
    return true;
  }

  /** Null also where the way to it is not plain, as through an unwrapped object. */
  private @Nullable Object value(FieldModel<?> field, Object document) {
    FieldModel<?> parent = field.parent();
    if (parent == null) {
      return document;
    }
    Object holder = value(parent, document);
    BeanProperty property = properties.get(field);
    return holder != null
            && property != null
            && property.getMember().getDeclaringClass().isInstance(holder)
        ? DocumentId.content(property.getMember().getValue(holder))
        : null;
  }

  /** A document's source with those that it lacks. */
  Members addTo(Members source) {
    List<Stored.Member> members = source.members();
    for (FieldModel<?> field : fields) {
      if (Stored.flat(source.at(field.path())).stream().allMatch(Stored::isNull)) {
        String value = Objects.requireNonNull(field.parameters().text("value"));
        members =
            Lists.plus(
                members,
                new Stored.Member(field.path(), new Stored.Scalar(JsonToken.VALUE_STRING, value)));
      }
    }
    return new Members(members);
  }
}
