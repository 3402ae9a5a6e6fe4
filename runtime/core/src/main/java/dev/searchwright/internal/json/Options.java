package dev.searchwright.internal.json;

import dev.searchwright.internal.base.Checks;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The optional members of a JSON object. Kept in name order, so the order of calls is no matter.
 */
public final class Options {
  public static final Options NONE = new Options("", Fragment.of(""), null);

  // A linked list that ends in NONE: most have one or two members, and copies share their tails.
  private final String name;
  private final Fragment value;
  private final @Nullable Options rest;

  private Options(String name, Fragment value, @Nullable Options rest) {
    this.name = name;
    this.value = value;
    this.rest = rest;
  }

  /** Adds a member, or replaces the one of that name. */
  public Options with(String name, Fragment value) {
    int order = name.compareTo(this.name);
    if (rest == null || order < 0) {
      return new Options(name, value, this);
    }
    return order == 0
        ? new Options(name, value, rest)
        : new Options(this.name, this.value, rest.with(name, value));
  }

  public Options with(String name, String value) {
    return with(name, Fragment.of(Checks.present(value, name)));
  }

  public Options with(String name, long value) {
    return with(name, Fragment.of(value));
  }

  public Options with(String name, double value) {
    return with(name, Fragment.of(Checks.finite(value, name)));
  }

  public Options with(String name, boolean value) {
    return with(name, Fragment.of(value));
  }

  public Options with(String name, JsonValue value) {
    return with(name, Fragment.of(Checks.present(value, name)));
  }

  /** Adds an object with these members. */
  public Options with(String name, Options members) {
    return with(name, Fragment.of(members));
  }

  /** Adds an enum constant by its lower-case name, which is how the DSL spells it. */
  public Options with(String name, Enum<?> value) {
    return with(name, Checks.present(value, name).name().toLowerCase(Locale.ROOT));
  }

  public Options without(String name) {
    if (rest == null) {
      return this;
    }
    return name.equals(this.name) ? rest : new Options(this.name, value, rest.without(name));
  }

  public @Nullable Fragment get(String name) {
    for (Options at = this; at.rest != null; at = at.rest) {
      if (name.equals(at.name)) {
        return at.value;
      }
    }
    return null;
  }

  /** The text of a member that is a string, number or boolean; null if it is not set. */
  public @Nullable String text(String name) {
    Fragment value = get(name);
    return value == null ? null : Json.plain(value);
  }

  public boolean has(String name) {
    return get(name) != null;
  }

  public boolean isEmpty() {
    return rest == null;
  }

  public void write(JsonOut out) {
    for (Options at = this; at.rest != null; at = at.rest) {
      out.put(at.name, at.value);
    }
  }
}
