package dev.searchwright.processor.read.jackson;

import dev.searchwright.processor.read.source.JavaTypes;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/**
 * What a property holds once arrays, collections, optionals and Kotlin's value classes are taken
 * off.
 *
 * @param isMany whether there was an array or collection among them
 */
public record Content(TypeMirror type, boolean isMany) {
  private static final Map<String, TypeKind> PRIMITIVE_OPTIONALS =
      Map.of(
          "java.util.OptionalInt",
          TypeKind.INT,
          "java.util.OptionalLong",
          TypeKind.LONG,
          "java.util.OptionalDouble",
          TypeKind.DOUBLE);

  public static Content of(Property property, JavaTypes types) {
    Content content = new Content(property.type(), false);
    // A collection can be its own element type.
    for (int layers = 0; layers < 20; layers++) {
      JavaTypes.requireResolved(content.type, property.site());
      boolean isMany = content.isMany;
      Optional<Content> inner =
          property.ours("Codec").isPresent()
              ? Optional.empty()
              : Kotlin.wrapped(types, content.type).map(wrapped -> new Content(wrapped, isMany));
      if (inner.isEmpty()) {
        inner = content.inner(types);
      }
      if (inner.isEmpty()) {
        break;
      }
      content = inner.get();
    }
    return content;
  }

  private Optional<Content> inner(JavaTypes types) {
    String name = JavaTypes.name(type);
    if (type.getKind() == TypeKind.ARRAY) {
      // Jackson writes these two as one string.
      return isArrayOf(TypeKind.BYTE) || isArrayOf(TypeKind.CHAR)
          ? Optional.empty()
          : Optional.of(new Content(types.bound(((ArrayType) type).getComponentType()), true));
    }
    if (name.equals("java.util.Optional")) {
      return Optional.of(new Content(types.argument((DeclaredType) type, 0), isMany));
    }
    if (PRIMITIVE_OPTIONALS.containsKey(name)) {
      return Optional.of(
          new Content(types.types().getPrimitiveType(PRIMITIVE_OPTIONALS.get(name)), isMany));
    }
    return Builtin.of(type).isPresent()
        ? Optional.empty()
        : types
            .asSuper(type, "java.util.Collection")
            .filter(
                collection ->
                    name.startsWith("java.")
                        || Scalar.jsonValue(types, (DeclaredType) type).isEmpty())
            .map(collection -> new Content(types.argument(collection, 0), true));
  }

  public boolean isArrayOf(TypeKind component) {
    return type.getKind() == TypeKind.ARRAY
        && ((ArrayType) type).getComponentType().getKind() == component;
  }
}
