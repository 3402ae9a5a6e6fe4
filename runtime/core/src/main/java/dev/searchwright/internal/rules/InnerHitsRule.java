package dev.searchwright.internal.rules;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.tree.NestedNode;
import dev.searchwright.internal.tree.QueryNode;
import dev.searchwright.internal.tree.QueryType;
import dev.searchwright.internal.tree.Trees;
import java.util.stream.Stream;

/** The engines fetch inner hits only from a search's query and post filter. */
public final class InnerHitsRule {
  private InnerHitsRule() {}

  /** Refuses them in a query that stands in another place. */
  public static QueryNode requireNone(QueryNode query, String place) {
    Checks.that(
        Trees.find(query, NestedNode.class, QueryType.NESTED).stream()
                .noneMatch(nested -> nested.options().has("inner_hits"))
            && !Handwritten.anyObject(
                query,
                members ->
                    Stream.of("nested", "has_child", "has_parent")
                        .anyMatch(door -> members.object(door).has("inner_hits"))),
        place,
        "cannot fetch innerHits: use any() there, and innerHits in where()");
    return query;
  }
}
