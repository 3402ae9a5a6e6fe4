package dev.searchwright.internal.json;

import dev.searchwright.internal.base.Checks;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The members of a JSON object. Kept in name order, so the order of calls is no matter. */
public final class Options extends Container {
  public static final Options NONE = new Options("", Fragment.of(""), null);

  // A linked list that ends in NONE: most have one or two members, and copies share their tails.
  private final String name;
  private final Fragment value;
  private final @Nullable Options rest;

  /** A bit for the hash of each name. Rules and workarounds mostly ask for what is not there. */
  private final int nameBits;

  private Options(String name, Fragment value, @Nullable Options rest) {
    super(typesOf(value) | (rest == null ? 0 : rest.types));
    this.name = name;
    this.value = value;
    this.rest = rest;
    this.nameBits = rest == null ? 0 : rest.nameBits | (1 << name.hashCode());
  }

  public static Options of(Map<String, ? extends Fragment> members) {
    Options options = NONE;
    for (Map.Entry<String, Fragment> member :
        new TreeMap<String, Fragment>(members).descendingMap().entrySet()) {
      options = new Options(member.getKey(), member.getValue(), options);
    }
    return options;
  }

  /** Adds a member, or replaces the one of that name. */
  public Options with(String name, Fragment value) {
    int order = rest == null ? -1 : name.compareTo(this.name);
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

  /** Adds an element to the array of this name, in constant time. */
  public Options append(String name, Fragment element) {
    return with(name, JsonArray.in(this, name).plus(element));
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
    return nameBits == 0 || (nameBits & (1 << name.hashCode())) == 0 ? null : find(name);
  }

  private @Nullable Fragment find(String name) {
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

  /** The members of a member; none if it is missing or is no object. */
  public Options object(String name) {
    return get(name) instanceof Options members ? members : NONE;
  }

  /** Whether a count is 0, which it is unless it is set. */
  public boolean isZero(String name) {
    String text = text(name);
    return text == null || text.equals("0");
  }

  public Map<String, Fragment> toMap() {
    Map<String, Fragment> members = new LinkedHashMap<>();
    for (Options at = this; at.rest != null; at = at.rest) {
      members.put(at.name, at.value);
    }
    return members;
  }

  public boolean has(String name) {
    return get(name) != null;
  }

  public boolean isEmpty() {
    return rest == null;
  }

  @Override
  public Options map(UnaryOperator<Fragment> change) {
    if (isEmpty()) {
      return this;
    }
    Map<String, Fragment> members = toMap();
    members.replaceAll((member, child) -> change.apply(child));
    return of(members);
  }

  @Override
  public void write(JsonOut out) {
    out.begin().put(this).end();
  }

  void writeMembers(JsonOut out) {
    for (Options at = this; at.rest != null; at = at.rest) {
      out.put(at.name, at.value);
    }
  }
}
