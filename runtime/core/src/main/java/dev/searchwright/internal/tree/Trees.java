package dev.searchwright.internal.tree;

import dev.searchwright.internal.json.Container;
import dev.searchwright.internal.json.Fragment;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** Walks and rewrites requests. With no type given, each method takes every node of the class. */
public final class Trees {
  private Trees() {}

  /** The nodes of a class and of some types at any depth, each before those that it holds. */
  public static <N extends Node> List<N> find(Fragment root, Class<N> kind, NodeType... types) {
    List<N> found = new ArrayList<>();
    collect(root, new Wanted<>(kind, types), found);
    return found;
  }

  /**
   * The tree with each such node replaced, after those that it holds. A query must become a query,
   * and any other node one of its own class.
   */
  @SuppressWarnings("unchecked") // By the rule above.
  public static <R extends Fragment, N extends Node> R rewrite(
      R root, Class<N> kind, Function<N, ? extends Node> change, NodeType... types) {
    return (R) rewrite(root, new Wanted<>(kind, types), change);
  }

  private static <N extends Node> Fragment collect(Fragment at, Wanted<N> wanted, List<N> found) {
    if (at instanceof Container container && wanted.mayBeIn(container)) {
      if (wanted.is(at)) {
        found.add(wanted.kind.cast(at));
      }
      container.map(child -> collect(child, wanted, found));
    }
    return at;
  }

  private static <N extends Node> Fragment rewrite(
      Fragment at, Wanted<N> wanted, Function<N, ? extends Node> change) {
    if (!(at instanceof Container container && wanted.mayBeIn(container))) {
      return at;
    }
    Container changed = container.map(child -> rewrite(child, wanted, change));
    return wanted.is(changed) ? change.apply(wanted.kind.cast(changed)) : changed;
  }

  private static final class Wanted<N extends Node> {
    final Class<N> kind;
    private final List<NodeType> types;
    private final long bits;

    Wanted(Class<N> kind, NodeType[] types) {
      this.kind = kind;
      this.types = Arrays.asList(types);
      this.bits = NodeType.bits(types);
    }

    boolean mayBeIn(Container container) {
      return (container.types & bits) != 0;
    }

    boolean is(Fragment at) {
      return kind.isInstance(at) && (types.isEmpty() || types.contains(kind.cast(at).type()));
    }
  }
}
