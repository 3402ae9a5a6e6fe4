package dev.searchwright.value;

import dev.searchwright.internal.DslValue;
import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.base.Lists;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.JsonOut;
import dev.searchwright.internal.json.Options;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A Painless script. Keep the source constant and pass values with {@code param}: the script reads
 * them as {@code params.name}, so they are never code, and the engine compiles the source once.
 */
public final class Script extends DslValue {
  private final String key;
  private final String text;

  /** One for each call, so that adding one takes constant time. The last of a name counts. */
  private final List<Options> params;

  private Script(String key, String text, List<Options> params) {
    this.key = key;
    this.text = text;
    this.params = params;
  }

  /** A script from its source, which only the engine checks. Never build it from a user's input. */
  public static Script of(String source) {
    return new Script("source", Checks.notBlank(source, "A script's source"), List.of());
  }

  /** A script that is stored in the cluster. */
  public static Script stored(String id) {
    return new Script("id", Checks.notBlank(id, "A script's id"), List.of());
  }

  /** Passes a string. */
  public Script param(String name, String value) {
    return with(Options.NONE.with(checked(name), value));
  }

  /** Passes a whole number. */
  public Script param(String name, long value) {
    return with(Options.NONE.with(checked(name), value));
  }

  /** Passes a number. */
  public Script param(String name, double value) {
    return with(Options.NONE.with(checked(name), value));
  }

  /** Passes a boolean. */
  public Script param(String name, boolean value) {
    return with(Options.NONE.with(checked(name), value));
  }

  /** Passes a list of strings. */
  public Script param(String name, Collection<String> values) {
    List<Fragment> elements =
        Lists.map(Checks.present(values, name), value -> Fragment.of(Checks.present(value, name)));
    return with(Options.NONE.with(checked(name), Fragment.array(elements)));
  }

  /** Passes any other JSON value. */
  public Script param(String name, RawJson value) {
    return with(Options.NONE.with(checked(name), value));
  }

  private static String checked(String name) {
    return Checks.notBlank(name, "The name of a script parameter");
  }

  private Script with(Options param) {
    return new Script(key, text, Lists.plus(params, param));
  }

  @Override
  protected void write(JsonOut out) {
    out.begin().put(key, text);
    if (!params.isEmpty()) {
      Map<String, Fragment> byName = new HashMap<>();
      params.forEach(param -> byName.putAll(param.toMap()));
      out.put("params", Options.of(byName));
    }
    out.end();
  }
}
