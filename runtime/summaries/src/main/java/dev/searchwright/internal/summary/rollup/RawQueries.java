package dev.searchwright.internal.summary.rollup;

import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.JsonArray;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.tree.LiteralNode;
import dev.searchwright.internal.tree.OperandNode;
import dev.searchwright.internal.tree.QueryNode;
import dev.searchwright.internal.tree.QueryType;
import dev.searchwright.internal.tree.Trees;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns hand-written queries into nodes, and refuses those that a rollup cannot answer. */
final class RawQueries {
  private static final Set<QueryType> COMPOUND =
      EnumSet.of(QueryType.BOOL, QueryType.CONSTANT_SCORE, QueryType.DIS_MAX, QueryType.BOOSTING);

  private final RollupRewriter rollup;

  RawQueries(RollupRewriter rollup) {
    this.rollup = rollup;
  }

  <F extends Fragment> F expand(F root) {
    return Trees.rewrite(root, LiteralNode.class, raw -> query(raw.json().parsed()), QueryType.RAW);
  }

  private QueryNode query(Fragment json) {
    Map<String, Fragment> members = members(json).toMap();
    rollup.require(members.size() == 1, "a query that is not one clause");
    String name = members.keySet().iterator().next();
    Options body = members(json).object(name);
    QueryType type =
        Stream.of(QueryType.values())
            .filter(known -> known.toString().equals(name))
            .findFirst()
            .orElse(QueryType.RAW);
    if (COMPOUND.contains(type)) {
      return OperandNode.of(type, null, body.map(this::queries));
    }
    return switch (type) {
      case MATCH_ALL -> LiteralNode.ALL;
      case MATCH_NONE -> LiteralNode.NONE;
      case EXISTS -> OperandNode.of(type, field(body.text("field")), body);
      case TERM, TERMS, RANGE -> onField(type, body.without("boost").without("_name").toMap());
      default -> throw rollup.refusal("a " + name + " query. Use the queries of its descriptors");
    };
  }

  private QueryNode onField(QueryType type, Map<String, Fragment> body) {
    rollup.require(body.size() == 1, "a " + type + " query on " + body.keySet());
    return OperandNode.byField(
        type, field(body.keySet().iterator().next()), body.values().iterator().next());
  }

  /** A query, an array of them, or an option. */
  private Fragment queries(Fragment json) {
    return json instanceof JsonArray array
        ? array.map(this::query)
        : json instanceof Options ? query(json) : json;
  }

  private FieldModel<?> field(@Nullable String path) {
    return rollup.group(path).source();
  }

  private static Options members(Fragment json) {
    return json instanceof Options members ? members : Options.NONE;
  }
}
