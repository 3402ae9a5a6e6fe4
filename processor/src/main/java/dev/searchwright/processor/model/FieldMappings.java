package dev.searchwright.processor.model;

import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Puts a field's mapping in a form that can be compared with that of another class's field. */
public final class FieldMappings {
  private FieldMappings() {}

  /** All that the index has for a field, but for the properties of an object. It is sorted. */
  public static Set<String> of(Field field, DocumentModel owner) {
    Shape shape = field.shape();
    Set<String> parts = new TreeSet<>(Set.of(shape.mappingType()));
    shape.parameters().forEach(each -> parts.add(each.name() + "=" + each.text()));
    shape.references().forEach(target -> parts.add("copy_to " + path(target, owner)));
    for (Shape.Context context : shape.contexts()) {
      parts.add(context.name() + " " + context.precision() + " " + path(context.from(), owner));
    }
    parts.add("alias " + path(field.aliasOf(), owner));
    if (!shape.kind().isObject()) {
      shape.children().forEach(sub -> parts.add(sub.jsonName() + of(sub, owner)));
    }
    return parts;
  }

  private static String path(Shape.@Nullable Reference reference, DocumentModel owner) {
    return reference == null
        ? ""
        : owner.find(reference.javaPath()).map(FieldPath::jsonPath).orElse("");
  }
}
