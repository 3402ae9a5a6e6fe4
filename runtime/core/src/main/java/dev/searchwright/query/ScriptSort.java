package dev.searchwright.query;

import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.tree.NodeValues;
import dev.searchwright.internal.tree.SortNode;
import dev.searchwright.value.Script;

/**
 * An order by what a script works out.
 *
 * @param <S> the scope it is valid in
 */
public final class ScriptSort<S> extends Sort<S> {
  private ScriptSort(SortNode node) {
    super(node);
  }

  static <S> ScriptSort<S> of(String type, Script script) {
    return new ScriptSort<S>(
            SortNode.of(
                SortNode.By.SCRIPT,
                null,
                "_script",
                Options.NONE.with("type", type).with("script", script)))
        .asc();
  }

  /** Smallest first, as by default. */
  public ScriptSort<S> asc() {
    return ordered("asc");
  }

  /** Largest first. */
  public ScriptSort<S> desc() {
    return ordered("desc");
  }

  private ScriptSort<S> ordered(String direction) {
    SortNode node = NodeValues.of(this);
    return new ScriptSort<>(node.with(node.options().with("order", direction)));
  }
}
