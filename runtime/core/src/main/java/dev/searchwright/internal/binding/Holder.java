package dev.searchwright.internal.binding;

import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.type.TypeFactory;
import java.lang.reflect.Field;

/**
 * How a property holds its values.
 *
 * @param element the type of one value
 * @param depth how many collections or arrays lie around it
 * @param isPrimitive whether a value cannot be null
 */
record Holder(JavaType element, int depth, boolean isPrimitive) {
  /** Takes the wrappers off a property's type, down to the class of its field's values. */
  static Holder of(JavaType declared, Class<?> value) {
    JavaType type = declared;
    int depth = 0;
    boolean optional = false;
    while (!type.hasRawClass(value)) {
      Field wrapped = KotlinClasses.wrapped(type.getRawClass());
      if (wrapped != null) {
        optional = true;
        type =
            TypeFactory.defaultInstance()
                .resolveMemberType(wrapped.getGenericType(), type.getBindings());
      } else if (type.isCollectionLikeType() || type.isArrayType() || type.isReferenceType()) {
        optional = type.isReferenceType();
        depth += optional ? 0 : 1;
        type = type.getContentType();
      } else {
        break;
      }
    }
    return new Holder(type, depth, type.isPrimitive() && !optional);
  }
}
