package dev.searchwright.internal.tree;

/** A condition. Stored hashes cover its JSON, so that may change only with a migration. */
@SuppressWarnings("ReferenceEquality") // The constant queries are singletons.
public abstract sealed class QueryNode extends Node
    permits LiteralNode, JunctionNode, UnscoredNode, ClauseNode {
  /** Elasticsearch takes 30 levels, and a search puts one more around its query. */
  public static final int MAX_DEPTH = 29;

  private final boolean scores;
  private final int depth;

  QueryNode(long types, boolean scores, int depth) {
    super(types);
    this.scores = scores;
    this.depth = depth;
  }

  /** Refuses a depth that an engine would. Compound queries call it when they are built. */
  public static int checkedDepth(int depth) {
    if (depth > MAX_DEPTH) {
      throw new IllegalArgumentException(
          "Queries nest at most "
              + MAX_DEPTH
              + " levels deep. Chains of one operator are flat: group the conditions with Queries.allOf or Queries.anyOf");
    }
    return depth;
  }

  @Override
  public abstract QueryType type();

  public abstract Truth truth();

  /** Whether {@link #and} puts this in {@code must} rather than {@code filter}. */
  public final boolean scores() {
    return scores;
  }

  /**
   * The levels of query in the JSON: 1 for a leaf, and 0 for a clause around an absent condition.
   */
  public final int depth() {
    return depth;
  }

  /** Whether it is no condition at all. */
  public final boolean isAbsent() {
    return this == LiteralNode.ABSENT;
  }

  public final QueryNode and(QueryNode other) {
    return JunctionNode.of(true, this, other);
  }

  public final QueryNode or(QueryNode other) {
    return JunctionNode.of(false, this, other);
  }

  public final QueryNode negate() {
    return isAbsent() ? this : UnscoredNode.negation(this);
  }

  public final QueryNode unscored() {
    return scores ? UnscoredNode.filter(this) : this;
  }

  /** This as the base of a computed score: an exact match gets 1, and so does no condition. */
  public final QueryNode scored() {
    if (isAbsent()) {
      return LiteralNode.ALL;
    }
    boolean isConstant = this == LiteralNode.ALL || this == LiteralNode.NONE;
    return scores || isConstant ? this : OperandNode.constantScore(this, true);
  }

  /** Whether it is made of nothing but {@code match_all} and {@code bool}. It takes no walk. */
  public final boolean isTrivial() {
    return (types & ~(QueryType.BOOL.bit() | QueryType.MATCH_ALL.bit())) == 0;
  }
}
