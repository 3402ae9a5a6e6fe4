package dev.searchwright.query;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.codec.FieldCodec;
import dev.searchwright.internal.dialect.StoredQueryFaults;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.internal.rules.StoredQueryRule;
import dev.searchwright.internal.schema.PercolatorMapping;
import dev.searchwright.internal.schema.Target;
import dev.searchwright.internal.tree.LiteralNode;
import dev.searchwright.internal.tree.NodeValues;
import dev.searchwright.internal.tree.QueryNode;
import dev.searchwright.internal.tree.StoredQueries;

/** Writes and reads the queries that a document stores on another class. */
record StoredQueryCodec<T>(Target<T> target)
    implements FieldCodec<Query<T>>, PercolatorMapping.QueryCodec {
  @Override
  public Fragment stored(Query<T> query) {
    QueryNode node = NodeValues.of(query);
    // What was read is saved again as it was, whoever stored it.
    String known = node instanceof LiteralNode read ? read.storedAs() : null;
    if (known != null) {
      return Fragment.raw(known);
    }
    StoredQueryRule.check(node, target.root());
    StoredQueryFaults.check(node, target.root());
    return Fragment.raw(StoredQueries.write(node));
  }

  @Override
  public Query<T> read(JsonIn in) {
    Checks.that(in.isObject(), "a stored query", "must be a JSON object");
    return Query.of(StoredQueries.read(in.rawValue()));
  }
}
