package dev.searchwright.query;

import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.internal.tree.ScriptValues;
import dev.searchwright.value.RawJson;
import dev.searchwright.value.Script;
import java.util.function.Function;

/**
 * Values that a script works out for each hit. It is the key to them in {@code Hit.values}.
 *
 * @param <V> the type of one value
 */
public final class ScriptField<V> extends ScriptValues<V> {
  private ScriptField(String name, Script script, Function<JsonIn, V> reader) {
    super(name, script, reader);
  }

  /** Numbers, under a name that no fetched field has. */
  public static ScriptField<Double> ofDouble(String name, Script script) {
    return new ScriptField<>(name, script, JsonIn::doubleValue);
  }

  /** Whole numbers, under a name that no fetched field has. */
  public static ScriptField<Long> ofLong(String name, Script script) {
    return new ScriptField<>(name, script, JsonIn::longValue);
  }

  /** Strings, under a name that no fetched field has. */
  public static ScriptField<String> ofString(String name, Script script) {
    return new ScriptField<>(name, script, JsonIn::text);
  }

  /** Booleans, under a name that no fetched field has. */
  public static ScriptField<Boolean> ofBoolean(String name, Script script) {
    return new ScriptField<>(name, script, JsonIn::booleanValue);
  }

  /** Any other values, such as maps, under a name that no fetched field has. */
  public static ScriptField<RawJson> ofJson(String name, Script script) {
    return new ScriptField<>(name, script, in -> RawJson.of(in.rawValue()));
  }
}
