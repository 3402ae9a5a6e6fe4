package dev.searchwright.internal.spring;

import com.fasterxml.jackson.databind.BeanProperty;
import dev.searchwright.internal.base.Lists;
import dev.searchwright.internal.codec.Codecs;
import dev.searchwright.internal.codec.FieldCodec;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.spring.Marks.Mark;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Date;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the codec of an entity's date. It is the descriptor's, or for a property that has none, as
 * in a subclass, one that is made from Spring's annotation.
 */
public final class EntityDates {
  private static final String NANOS = "strict_date_optional_time_nanos";
  private static final String ISO = "strict_date_optional_time";

  /** Spring reads a {@code Date} without a format only from a number. */
  private static final List<String> COUNTED = List.of("epoch_millis", ISO);

  private final FieldModel<?> root;

  EntityDates(FieldModel<?> root) {
    this.root = root;
  }

  /** A field's patterns. How many digits Spring reads in a finer date depends on its version. */
  public static List<String> adjusted(
      FieldModel<?> parent, Options parameters, List<String> patterns) {
    if (parent.entity() == null
        || patterns.isEmpty()
        || !patterns.get(0).endsWith("SSSSSSSSSXXX")
        || !String.valueOf(parameters.text("format")).startsWith(NANOS)) {
      return patterns;
    }
    Class<?> formats = Reflection.load(Marks.SEARCH + "DateFormat", parent.root().storage().type());
    return Lists.prepend(pattern(NANOS, formats), patterns.subList(1, patterns.size()));
  }

  FieldCodec<?> codec(Class<?> type, @Nullable BeanProperty property) {
    if (!(property instanceof EntityProperty own)) {
      return of(type, List.of());
    }
    return declared(root, type, own)
        .findFirst()
        .orElseGet(
            () ->
                of(
                    type,
                    own.marks
                        .find(Marks.SEARCH + "Field")
                        .filter(field -> field.text("type").startsWith("Date"))
                        .map(field -> patterns(field, type))
                        .orElse(
                            own.content().isTypeOrSubTypeOf(Date.class) ? COUNTED : List.of())));
  }

  private static FieldCodec<?> of(Class<?> type, List<String> patterns) {
    return Objects.requireNonNull(
        Codecs.of(type, patterns.isEmpty() ? List.of(iso(type), ISO, "epoch_millis") : patterns));
  }

  private static Stream<FieldCodec<?>> declared(
      FieldModel<?> object, Class<?> type, EntityProperty property) {
    boolean hasIt =
        property.getMember().getDeclaringClass().isAssignableFrom(object.storage().type());
    return object.children().stream()
        .flatMap(
            field -> {
              if (field.isObject()) {
                return declared(field, type, property);
              }
              return hasIt
                      && field.name().equals(property.getName())
                      && field.storage().type() == type
                  ? Optional.<FieldCodec<?>>ofNullable(field.storage().codec()).stream()
                  : Stream.empty();
            });
  }

  private static List<String> patterns(Mark field, Class<?> type) {
    Object[] formats = field.get("format", Object[].class);
    Class<?> known = formats.getClass().getComponentType();
    List<String> patterns = new ArrayList<>();
    Stream.concat(Arrays.stream(formats), Arrays.stream(field.get("pattern", String[].class)))
        .flatMap(format -> Arrays.stream(format.toString().split("\\|\\|", -1)))
        .forEach(
            name -> {
              if (name.contains("date_optional_time")) {
                patterns.addAll(
                    List.of(
                        name.equals(NANOS) && type != LocalDate.class
                            ? pattern(name, known)
                            : iso(type),
                        ISO));
              } else if (name.equals("epoch_millis")) {
                patterns.add("epoch_whole_millis");
              } else {
                patterns.add(pattern(name, known));
              }
            });
    return patterns;
  }

  /** Spring's pattern for a named format, with nothing optional; any other text as it is. */
  private static String pattern(String name, Class<?> formats) {
    return Arrays.stream(formats.getEnumConstants())
        .filter(format -> format.toString().equals(name))
        .map(
            format ->
                Reflection.get(Reflection.method(formats, "getPattern"), format)
                    .toString()
                    .replaceAll("[\\[\\]]", ""))
        .findFirst()
        .orElse(name);
  }

  /** Spring reads ISO text with just this many digits. */
  private static String iso(Class<?> type) {
    return type == LocalDate.class ? "uuuu-MM-dd" : "uuuu-MM-dd'T'HH:mm:ss.SSSXXX";
  }
}
