package dev.searchwright.internal.tree;

import dev.searchwright.internal.base.Lists;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.JsonOut;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * An {@code and} or an {@code or}. Joining takes constant time; a chain is flattened when it is
 * read.
 */
@SuppressWarnings("ReferenceEquality") // The constant queries are singletons.
public final class JunctionNode extends QueryNode {
  private final boolean all;
  private final QueryNode left;
  private final QueryNode right;

  /** The number of operands once it is flattened. */
  private final int size;

  private JunctionNode(boolean all, QueryNode left, QueryNode right) {
    super(
        QueryType.BOOL.bit() | left.types | right.types,
        left.scores() || right.scores(),
        depth(all, left, right));
    this.all = all;
    this.left = left;
    this.right = right;
    this.size = Math.addExact(size(left), size(right));
  }

  static QueryNode of(boolean all, QueryNode left, QueryNode right) {
    if (left.isAbsent()) {
      return right;
    }
    return right.isAbsent() ? left : new JunctionNode(all, left, right);
  }

  private static int depth(boolean all, QueryNode left, QueryNode right) {
    int levels = Math.max(levels(all, left), levels(all, right));
    // A search starts from matchAll, and the limit leaves room for the level that adds.
    return all && left == LiteralNode.ALL ? checkedDepth(levels - 1) + 1 : checkedDepth(levels);
  }

  private static int levels(boolean all, QueryNode part) {
    boolean merges =
        part instanceof JunctionNode junction
            ? junction.all == all
            : all && part instanceof UnscoredNode;
    return merges ? part.depth() : part.depth() + 1;
  }

  private int size(QueryNode part) {
    return part instanceof JunctionNode junction && junction.all == all ? junction.size : 1;
  }

  /** Whether it is an {@code and}. */
  public boolean needsAll() {
    return all;
  }

  /** The operands in order. */
  public List<QueryNode> operands() {
    return Arrays.asList(flattened());
  }

  @Override
  public QueryType type() {
    return QueryType.BOOL;
  }

  @Override
  public Truth truth() {
    Truth truth = all ? Truth.ALWAYS : Truth.NEVER;
    for (QueryNode part : flattened()) {
      truth = all ? truth.and(part.truth()) : truth.or(part.truth());
    }
    return truth;
  }

  @Override
  public QueryNode map(UnaryOperator<Fragment> change) {
    // From the right, so that a search's matchAll is joined last and keeps its extra level.
    List<QueryNode> changed = Lists.map(operands(), part -> (QueryNode) change.apply(part));
    QueryNode joined = LiteralNode.ABSENT;
    for (int i = changed.size() - 1; i >= 0; i--) {
      joined = of(all, changed.get(i), joined);
    }
    return joined;
  }

  @Override
  public void write(JsonOut out) {
    QueryNode[] parts = flattened();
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
      JsonOut out, String occur, boolean scoring, boolean negated, QueryNode[] parts) {
    boolean open = false;
    for (QueryNode part : parts) {
      UnscoredNode wrapped = part instanceof UnscoredNode unscored ? unscored : null;
      if ((wrapped != null && wrapped.isNegation()) == negated
          && part != LiteralNode.ALL
          && part.scores() == scoring) {
        if (!open) {
          out.beginArray(occur);
          open = true;
        }
        (wrapped == null ? part : wrapped.inner()).write(out);
      }
    }
    if (open) {
      out.endArray();
    }
  }

  private QueryNode[] flattened() {
    QueryNode[] parts = new QueryNode[size];
    fill(parts, 0, this);
    return parts;
  }

  /**
   * It recurses only into the smaller side, as a chain can be far longer than the stack is deep.
   */
  private void fill(QueryNode[] parts, int start, QueryNode query) {
    int at = start;
    QueryNode rest = query;
    while (rest instanceof JunctionNode junction && junction.all == all) {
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
