package dev.searchwright.internal.dialect;

import dev.searchwright.Dialect;
import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.json.DialectSource;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.JsonArray;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.tree.LiteralNode;
import dev.searchwright.internal.tree.QueryNode;
import dev.searchwright.internal.tree.SearchNode;
import java.util.List;

/**
 * The engines' faults, where a query is stored or was read from a document. A stored query has no
 * workaround in it, as it outlives both the engine's release and ours.
 */
public final class StoredQueryFaults {
  private StoredQueryFaults() {}

  /** Refuses a query that matches the right documents only with a workaround. */
  public static void check(QueryNode query, FieldModel<?> document) {
    SearchNode search = SearchNode.of(document, query);
    Checks.that(
        !changes(QueryWorkaround.ROUNDED_ENDS_ON_NANOS, search),
        "in a stored query, lte or gt a rounded date",
        "would miss the last nanoseconds of its unit. Use lt or gte, with the start of the next unit");
    Checks.that(
        !changes(QueryWorkaround.PATTERN_FOR_AN_EMPTY_WILDCARD_VALUE, search),
        "in a stored query, the empty value of a wildcard field",
        "is not found by OpenSearch. Use regexp(\"\") there, or map the field as a keyword");
  }

  private static boolean changes(Workaround workaround, SearchNode search) {
    return (search.types & workaround.bits()) != 0
        && !workaround
            .apply(search, DialectSource.of(Dialect.OPENSEARCH))
            .toString()
            .equals(search.toString());
  }

  /**
   * Does for a query that was read what {@link Approximations} does for ranges that change scores.
   */
  static LiteralNode withWholeRanges(LiteralNode query) {
    if (query.storedAs() == null || !query.scores()) {
      return query;
    }
    Fragment plain = query.json().parsed();
    String whole = wholeRanges(plain).toString();
    return whole.equals(plain.toString()) ? query : LiteralNode.raw(whole);
  }

  private static Fragment wholeRanges(Fragment value) {
    if (!(value instanceof Options members)) {
      return value instanceof JsonArray array ? array.map(StoredQueryFaults::wholeRanges) : value;
    }
    if (members.has("source") || members.has("params")) {
      return members;
    }
    Options changed = members.map(StoredQueryFaults::wholeRanges);
    for (String name : List.of("negative", "filter")) {
      Options condition = members.object(name);
      if (condition.has("range") || condition.has("match_all")) {
        changed =
            changed.with(
                name, Options.NONE.with("constant_score", Options.NONE.with("filter", condition)));
      }
    }
    return changed;
  }
}
