package dev.searchwright.processor.model;

import org.jspecify.annotations.Nullable;

/** A field with the way to it from the document. */
public record FieldPath(@Nullable FieldPath parent, Field field) {

  /** The descriptors' names, as in {@code seller.country}. */
  public String javaPath() {
    return parent == null ? field.javaName() : parent.javaPath() + "." + field.javaName();
  }

  /** The path in the index. An unwrapped object has its parent's. */
  public String jsonPath() {
    String above = parent == null ? "" : parent.jsonPath();
    if (!field.kind().hasPath()) {
      return above;
    }
    return above.isEmpty() ? field.jsonName() : above + "." + field.jsonName();
  }

  /** The nested path that this field lies in; null in the document's own scope. */
  public @Nullable FieldPath scope() {
    return parent == null || parent.field.kind().isNested() ? parent : parent.scope();
  }

  /** What stands for the value under any key of this map. */
  public FieldPath mapValue() {
    return new FieldPath(this, field.children().get(0));
  }

  public boolean isMapValue() {
    return parent != null && parent.field.kind().isMap();
  }

  /** Whether this is a map's value or lies in one, so that only a key leads to it. */
  public boolean liesInMap() {
    return parent != null && (isMapValue() || parent.liesInMap());
  }

  /** Whether this indexes its parent's value in another way. */
  public boolean isSubField() {
    return parent != null && !parent.field.kind().isObject();
  }
}
