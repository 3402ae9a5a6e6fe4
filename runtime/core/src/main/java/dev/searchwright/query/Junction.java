package dev.searchwright.query;

import dev.searchwright.internal.json.JsonOut;
import java.util.Arrays;

/**
 * An {@code and} or an {@code or}. Joining takes constant time; a chain is flattened when written.
 */
@SuppressWarnings("ReferenceEquality") // The constant queries are singletons.
final class Junction<S> extends Query<S> {
  private final boolean all;
  private final Query<S> left;
  private final Query<S> right;
  private final boolean scores;
  private final int depth;

  /** The number of operands once it is flattened. */
  private final int size;

  private Junction(boolean all, Query<S> left, Query<S> right) {
    this.all = all;
    this.left = left;
    this.right = right;
    this.scores = left.scores() || right.scores();
    this.size = Math.addExact(size(left), size(right));
    int levels = Math.max(levels(all, left), levels(all, right));
    // A search starts from matchAll, and MAX_DEPTH leaves room for the level that adds.
    this.depth = all && left == Literal.all() ? checkedDepth(levels - 1) + 1 : checkedDepth(levels);
  }

  static <S> Query<S> of(boolean all, Query<S> left, Query<S> right) {
    if (left.isAbsent()) {
      return right;
    }
    return right.isAbsent() ? left : new Junction<>(all, left, right);
  }

  private int size(Query<S> part) {
    return part instanceof Junction<S> junction && junction.all == all ? junction.size : 1;
  }

  private static int levels(boolean all, Query<?> part) {
    boolean merges =
        part instanceof Junction<?> junction
            ? junction.all == all
            : all && part instanceof Unscored<?>;
    return merges ? part.depth() : part.depth() + 1;
  }

  @Override
  boolean scores() {
    return scores;
  }

  @Override
  int truth() {
    int truth = all ? ALWAYS : NEVER;
    for (Query<?> part : parts()) {
      truth = all ? Math.min(truth, part.truth()) : Math.max(truth, part.truth());
    }
    return truth;
  }

  @Override
  int depth() {
    return depth;
  }

  @Override
  protected void write(JsonOut out) {
    Query<?>[] parts = parts();
    out.begin().begin("bool");
    if (all) {
      write(out, "must", true, false, parts);
      write(out, "filter", false, false, parts);
      write(out, "must_not", false, true, parts);
    } else {
      out.putAll("should", Arrays.asList(parts)).put("minimum_should_match", 1);
    }
    out.end().end();
  }

  /** Writes the parts that score or do not, and are negated or are not. */
  private static void write(
      JsonOut out, String occur, boolean scoring, boolean negated, Query<?>[] parts) {
    boolean open = false;
    for (Query<?> part : parts) {
      Unscored<?> wrapped = part instanceof Unscored<?> unscored ? unscored : null;
      if ((wrapped != null && wrapped.negated) == negated
          && part != Literal.all()
          && part.scores() == scoring) {
        if (!open) {
          out.beginArray(occur);
          open = true;
        }
        out.value(wrapped == null ? part : wrapped.inner);
      }
    }
    if (open) {
      out.endArray();
    }
  }

  /** The operands in order. */
  private Query<?>[] parts() {
    Query<?>[] parts = new Query<?>[size];
    fill(parts, 0, this);
    return parts;
  }

  /**
   * It recurses only into the smaller side, as a chain can be far longer than the stack is deep.
   */
  private void fill(Query<?>[] parts, int start, Query<S> query) {
    int at = start;
    Query<S> rest = query;
    while (rest instanceof Junction<S> junction && junction.all == all) {
      int before = size(junction.left);
      if (before < junction.size - before) {
        fill(parts, at, junction.left);
        at += before;
        rest = junction.right;
      } else {
        fill(parts, at + before, junction.right);
        rest = junction.left;
      }
    }
    parts[at] = rest;
  }
}
