package dev.searchwright.internal.spring;

import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.type.TypeFactory;
import dev.searchwright.annotation.Codec;
import dev.searchwright.internal.spring.Marks.Mark;
import dev.searchwright.value.ValueCodec;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The {@code @Codec} or {@code @ValueConverter} of a property. It converts the value, or each
 * element of a collection.
 *
 * @param declared the property's class
 * @param stored what is read before it is converted
 */
record Conversion(Object converter, Method to, Method from, Class<?> declared, JavaType stored) {
  /** Null if the property has neither. */
  static @Nullable Conversion of(Marks marks, JavaType type) {
    TypeFactory types = TypeFactory.defaultInstance();
    Class<?> element = (type.isCollectionLikeType() ? type.getContentType() : type).getRawClass();
    Optional<Mark> codec =
        marks
            .find(Codec.class.getName())
            .or(() -> Marks.ofClass(element).find(Codec.class.getName()));
    if (codec.isPresent()) {
      Class<?> codecClass = codec.get().get("value", Class.class);
      JavaType stored =
          types.findTypeParameters(types.constructType(codecClass), ValueCodec.class)[1];
      return new Conversion(
          Reflection.instance(codecClass),
          Reflection.method(ValueCodec.class, "encode", Object.class),
          Reflection.method(ValueCodec.class, "decode", Object.class),
          type.getRawClass(),
          type.isCollectionLikeType() ? types.constructCollectionType(List.class, stored) : stored);
    }
    Optional<Mark> converter = marks.find(Marks.SEARCH + "ValueConverter");
    if (converter.isEmpty()) {
      return null;
    }
    Class<?> converterClass = converter.get().get("value", Class.class);
    Class<?> contract =
        Reflection.load(
            "org.springframework.data.elasticsearch.core.mapping.PropertyValueConverter",
            converterClass);
    return new Conversion(
        Reflection.instance(converterClass),
        Reflection.method(contract, "write", Object.class),
        Reflection.method(contract, "read", Object.class),
        type.getRawClass(),
        types.constructType(Object.class));
  }

  @Nullable Object write(Object value) {
    return value instanceof Collection<?> elements
        ? each(to, elements, new ArrayList<>())
        : Reflection.call(to, converter, value);
  }

  @Nullable Object read(Object value) {
    if (value instanceof List<?> elements) {
      return each(from, elements, collection());
    }
    return Collection.class.isAssignableFrom(declared)
        ? gathered(Reflection.call(from, converter, value))
        : Reflection.call(from, converter, value);
  }

  /** A lone stored value may stand for one element, or for them all. */
  private @Nullable Object gathered(@Nullable Object value) {
    if (value == null || declared.isInstance(value)) {
      return value;
    }
    Collection<@Nullable Object> all = collection();
    all.addAll(value instanceof Collection<?> elements ? elements : List.of(value));
    return all;
  }

  private Object each(Method step, Collection<?> elements, Collection<@Nullable Object> results) {
    for (Object element : elements) {
      results.add(element == null ? null : Reflection.call(step, converter, element));
    }
    return results;
  }

  @SuppressWarnings("JdkObsolete") // It is what a Queue or a LinkedList property can hold.
  private Collection<@Nullable Object> collection() {
    if (declared.isAssignableFrom(ArrayList.class)) {
      return new ArrayList<>();
    }
    if (declared.isAssignableFrom(LinkedHashSet.class)) {
      return new LinkedHashSet<>();
    }
    return declared.isAssignableFrom(TreeSet.class) ? new TreeSet<>() : new LinkedList<>();
  }
}
