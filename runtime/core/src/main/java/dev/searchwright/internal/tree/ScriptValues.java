package dev.searchwright.internal.tree;

import dev.searchwright.internal.DslValue;
import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.internal.json.JsonOut;
import dev.searchwright.value.Script;
import java.util.function.Function;

/** The base of the public {@code ScriptField}, through which {@link Fetches} reads it. */
public abstract class ScriptValues<V> extends DslValue {
  final String name;
  final Function<JsonIn, V> reader;
  private final Script script;

  protected ScriptValues(String name, Script script, Function<JsonIn, V> reader) {
    this.name = Checks.notBlank(name, "The name of a script field");
    this.script = Checks.present(script, "The script");
    this.reader = reader;
  }

  @Override
  protected final String qualifier() {
    return name;
  }

  @Override
  protected final void write(JsonOut out) {
    out.begin().put("script", script).end();
  }
}
