package dev.searchwright.processor.read.source;

import dev.searchwright.processor.model.Names;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import javax.lang.model.element.TypeElement;

/** Jackson's standard naming strategies, by the names of its constants. */
public enum NamingStrategy {
  LOWER_CAMEL_CASE,
  UPPER_CAMEL_CASE,
  SNAKE_CASE,
  UPPER_SNAKE_CASE,
  LOWER_CASE,
  KEBAB_CASE,
  LOWER_DOT_CASE;

  private static Optional<NamingStrategy> named(String constant) {
    return Arrays.stream(values()).filter(strategy -> strategy.name().equals(constant)).findFirst();
  }

  /** The strategy of a class that {@code @JsonNaming} names; empty for a user's own. */
  public static Optional<NamingStrategy> ofClass(TypeElement type) {
    if (!type.getQualifiedName()
        .toString()
        .matches("(com\\.fasterxml|tools)\\.jackson\\.databind\\.PropertyNamingStrateg.*")) {
      return Optional.empty();
    }
    String constant = Names.constant(type.getSimpleName().toString()).replace("_STRATEGY", "");
    return constant.equals("PROPERTY_NAMING") ? Optional.of(LOWER_CAMEL_CASE) : named(constant);
  }

  public String apply(String name) {
    return switch (this) {
      case LOWER_CAMEL_CASE -> name;
      case UPPER_CAMEL_CASE -> Names.capitalize(name);
      case SNAKE_CASE ->
          name.replaceFirst("^_(?=.)", "")
              .replaceAll("(?<=[^\\p{Lu}_])(?=\\p{Lu})", "_")
              .toLowerCase(Locale.ROOT);
      case UPPER_SNAKE_CASE -> SNAKE_CASE.apply(name).toUpperCase(Locale.ROOT);
      case LOWER_CASE -> name.toLowerCase(Locale.ROOT);
      case KEBAB_CASE -> separated(name, "-");
      case LOWER_DOT_CASE -> separated(name, ".");
    };
  }

  /** Unlike in snake case, the last of several capitals starts a new word. */
  private static String separated(String name, String separator) {
    return name.replaceAll("(?<=\\P{Lu})(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\P{Lu})", separator)
        .toLowerCase(Locale.ROOT);
  }
}
