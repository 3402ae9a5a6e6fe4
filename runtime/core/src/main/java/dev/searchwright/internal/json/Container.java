package dev.searchwright.internal.json;

import dev.searchwright.Dialect;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A fragment that holds others, so that a request can be walked and rewritten. It is immutable. */
public abstract class Container implements Fragment {
  /** A bit for the type of each node in it, at any depth, so that a walk can pass it by. */
  public final long types;

  protected Container(long types) {
    this.types = types;
  }

  /** The {@link #types} of any fragment. */
  public static long typesOf(@Nullable Fragment fragment) {
    return fragment instanceof Container container ? container.types : 0;
  }

  /** The {@link #types} of all these. */
  public static long typesOf(List<?> fragments) {
    long types = 0;
    for (int i = fragments.size() - 1; i >= 0; i--) {
      types |= fragments.get(i) instanceof Container container ? container.types : 0;
    }
    return types;
  }

  @Override
  public abstract void write(JsonOut out);

  /** The same with each direct child replaced by what a function gives for it, in their order. */
  public abstract Container map(UnaryOperator<Fragment> change);

  @Override
  public String toString() {
    return Json.text(this, Dialect.ELASTICSEARCH);
  }
}
