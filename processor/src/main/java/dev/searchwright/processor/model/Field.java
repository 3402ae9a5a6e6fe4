package dev.searchwright.processor.model;

import dev.searchwright.processor.diagnostic.Site;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A property or sub-field.
 *
 * @param javaName the descriptor's name
 * @param jsonName its name in the parent's JSON
 * @param comment the property's own Javadoc, or empty
 * @param idSite its {@code @Id}, if it has one
 * @param isPrimitive whether the property cannot be null
 * @param aliasOf the field that it stands for, if it is an alias
 */
public record Field(
    String javaName,
    String jsonName,
    Shape shape,
    String comment,
    Site site,
    @Nullable Site idSite,
    boolean isPrimitive,
    Shape.@Nullable Reference aliasOf) {

  /** A field that is no property of a class. */
  public static Field implied(String javaName, String jsonName, Shape shape, Site site) {
    return new Field(javaName, jsonName, shape, "", site, null, false, null);
  }

  public Kind kind() {
    return shape.kind();
  }

  public List<Field> children() {
    return shape.children();
  }

  public Field withJavaName(String name) {
    return new Field(name, jsonName, shape, comment, site, idSite, isPrimitive, aliasOf);
  }

  public Field withShape(Shape changed) {
    return new Field(javaName, jsonName, changed, comment, site, idSite, isPrimitive, aliasOf);
  }
}
