package dev.searchwright.internal.binding;

import com.fasterxml.jackson.annotation.JsonAnyGetter;
import com.fasterxml.jackson.annotation.JsonAnySetter;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.cfg.MapperConfig;
import dev.searchwright.internal.codec.Codecs;
import dev.searchwright.internal.codec.FieldCodec;
import dev.searchwright.internal.schema.Storage;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Picks among the codecs that one class has in a document, such as two date formats. */
record CodecChoice<V>(Class<V> type, Map<Class<?>, List<Storage<?>>> usesByType) {

  /** The codec for values that are not a declared property's, such as those in a map. */
  FieldCodec<V> fallback() {
    return fallback(type);
  }

  private FieldCodec<V> fallback(Class<?> declared) {
    FieldCodec<?> standard = Codecs.of(declared, List.of());
    return cast(standard != null ? standard : uses(declared).get(0).codec());
  }

  private List<Storage<?>> uses(Class<?> declared) {
    return usesByType.getOrDefault(declared, List.of());
  }

  FieldCodec<V> of(@Nullable BeanProperty property, MapperConfig<?> config) {
    if (property == null || property.getMember() == null) {
      return fallback();
    }
    Class<?> declaring = property.getMember().getDeclaringClass();

    // The value may be of a subclass that has a codec of its own, as a Timestamp in a Date can be.
    Class<?> content = DocumentIntrospector.content(property.getType()).getRawClass();
    Class<?> declared =
        usesByType.containsKey(content) && content.isAssignableFrom(type) ? content : type;
    boolean takesAny =
        property.getMember().hasAnnotation(JsonAnyGetter.class)
            || property.getMember().hasAnnotation(JsonAnySetter.class);
    Storage<?> use = find(uses(declared), takesAny ? "*" : property.getName(), declaring, config);
    return use == null ? fallback(declared) : cast(use.codec());
  }

  /** The use that is declared for a class's property, or else for the one that it implements. */
  static @Nullable Storage<?> find(
      List<Storage<?>> uses, String name, Class<?> declaring, MapperConfig<?> config) {
    Storage<?> inherited = null;
    for (Storage<?> use : uses) {
      for (Storage.Member member : use.members()) {
        if (member.isNamed(name)) {
          if (Implementations.isOwn(declaring, member.owner(), config)) {
            return use;
          }
          if (inherited == null && Implementations.isInherited(declaring, member.owner(), config)) {
            inherited = use;
          }
        }
      }
    }
    return inherited;
  }

  @SuppressWarnings("unchecked") // Every use has this choice's type or a supertype.
  private FieldCodec<V> cast(@Nullable FieldCodec<?> codec) {
    return (FieldCodec<V>) Objects.requireNonNull(codec);
  }
}
