package dev.searchwright.internal.tree;

import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.JsonOut;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A query whose JSON is fixed: one of the constants, or a user's own. */
public final class LiteralNode extends QueryNode {
  /** No condition. Where it cannot be left out, it matches every document. */
  public static final LiteralNode ABSENT = constant(QueryType.MATCH_ALL, Truth.ALWAYS);

  public static final LiteralNode ALL = constant(QueryType.MATCH_ALL, Truth.ALWAYS);
  public static final LiteralNode NONE = constant(QueryType.MATCH_NONE, Truth.NEVER);

  private final QueryType type;
  private final Fragment.Raw json;
  private final Truth truth;
  private final @Nullable String storedAs;

  private LiteralNode(QueryType type, String json, Truth truth) {
    this(type, json, truth, type.ranks, null);
  }

  private LiteralNode(
      QueryType type, String json, Truth truth, boolean scores, @Nullable String storedAs) {
    super(type.bit(), scores, 1);
    this.storedAs = storedAs;
    this.type = type;
    this.json = new Fragment.Raw(json);
    this.truth = truth;
  }

  private static LiteralNode constant(QueryType type, Truth truth) {
    return new LiteralNode(type, "{\"" + type + "\":{}}", truth);
  }

  public static LiteralNode raw(String checkedJson) {
    return new LiteralNode(QueryType.RAW, checkedJson, Truth.DEPENDS);
  }

  /** A query that was read from a document, which had it in this form. */
  static LiteralNode stored(String json, Truth truth, boolean scores, String storedAs) {
    return new LiteralNode(QueryType.RAW, json, truth, scores, storedAs);
  }

  /** What the document had that it was read from; null if it was not read from one. */
  public @Nullable String storedAs() {
    return storedAs;
  }

  public Fragment.Raw json() {
    return json;
  }

  @Override
  public QueryType type() {
    return type;
  }

  @Override
  public Truth truth() {
    return truth;
  }

  @Override
  public LiteralNode map(UnaryOperator<Fragment> change) {
    return this;
  }

  @Override
  public void write(JsonOut out) {
    json.write(out);
  }
}
