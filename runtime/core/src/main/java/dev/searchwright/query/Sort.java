package dev.searchwright.query;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.tree.NodeValue;
import dev.searchwright.internal.tree.NodeValues;
import dev.searchwright.internal.tree.SortNode;
import dev.searchwright.value.RawJson;

/**
 * One key of the order of hits.
 *
 * @param <S> the scope it is valid in: a document class, or the class of a nested path
 */
public class Sort<S> extends NodeValue<SortNode> {
  Sort(SortNode node) {
    super(node);
  }

  /** Sets an option that has no method here to a string. Only the engine checks it. */
  public final Sort<S> option(String name, String value) {
    return with(name, Fragment.of(Checks.present(value, name)));
  }

  /** Sets an option that has no method here to a whole number. Only the engine checks it. */
  public final Sort<S> option(String name, long value) {
    return with(name, Fragment.of(value));
  }

  /** Sets an option that has no method here to a number. Only the engine checks it. */
  public final Sort<S> option(String name, double value) {
    return with(name, Fragment.of(Checks.finite(value, name)));
  }

  /** Sets an option that has no method here to a boolean. Only the engine checks it. */
  public final Sort<S> option(String name, boolean value) {
    return with(name, Fragment.of(value));
  }

  /** Sets an option that has no method here to any JSON. Only the engine checks it. */
  public final Sort<S> option(String name, RawJson value) {
    return with(name, Fragment.of(Checks.present(value, name)));
  }

  private Sort<S> with(String name, Fragment value) {
    SortNode key = NodeValues.of(this);
    return new Sort<>(
        key.with(key.options().with(Checks.notBlank(name, "The name of an option"), value)));
  }
}
