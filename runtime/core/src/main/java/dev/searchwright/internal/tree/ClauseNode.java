package dev.searchwright.internal.tree;

import dev.searchwright.internal.json.Options;
import org.jspecify.annotations.Nullable;

/** A query that takes options, such as {@code boost}. */
public abstract sealed class ClauseNode extends QueryNode
    permits OperandNode, NestedNode, BoolNode {
  private final Options options;

  ClauseNode(long types, boolean ranks, int depth, Options options) {
    super(
        types | options.types | Trait.NAME.bitIf(options.has("_name")),
        ranks || options.has("boost"),
        checkedDepth(depth));
    this.options = options;
  }

  public final Options options() {
    return options;
  }

  /** The same with these options in place of its own. */
  public abstract ClauseNode with(Options changed);

  /** The member that holds its operand, and so cannot be an option. */
  public abstract @Nullable String operandName();

  /** An option's name for a message, after the field's or the clause's. */
  public String describe(String option) {
    return type() + ": " + option;
  }

  /** The depth of a clause around a query. */
  static int above(QueryNode inner) {
    return inner.isAbsent() ? 0 : inner.depth() + 1;
  }
}
