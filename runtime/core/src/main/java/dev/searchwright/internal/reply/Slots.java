package dev.searchwright.internal.reply;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.internal.tree.OperandNode;
import dev.searchwright.internal.tree.QueryNode;
import dev.searchwright.internal.tree.QueryType;
import dev.searchwright.internal.tree.Trees;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Reads which documents of a {@code percolate} query a hit matches. */
final class Slots {
  /** The engine adds the query's name only if it ran several. */
  private static final String MEMBER = "_percolator_document_slot";

  private Slots() {}

  static List<Integer> of(QueryNode percolate, HitRequest request, HitDetails hit) {
    Set<String> own = names(percolate);
    if (own.isEmpty()) {
      // It has no documents.
      return List.of();
    }
    Set<String> reported = names(reporting(request.query()));
    Checks.that(
        reported.containsAll(own),
        "This percolate query",
        "was not among the conditions in the search's where(), which alone have slots, and not in top hits. Read them from the search's own hits, with the value that it had");
    Optional<List<Integer>> named = read(hit, MEMBER + "_" + own.iterator().next());
    Optional<List<Integer>> plain = read(hit, MEMBER);
    if (named.isEmpty() && plain.isPresent() && reported.size() > 1) {
      throw new IllegalStateException(
          "The engine ran only one of the search's percolate queries on this shard, and does not say which. Put the documents in one percolateAll()");
    }
    return named.or(() -> plain).orElse(List.of());
  }

  /** Without the conditions that only change scores, in which the engines do not look. */
  private static QueryNode reporting(QueryNode query) {
    return Trees.rewrite(
        query,
        OperandNode.class,
        clause ->
            clause.with(
                clause.options().without("negative").without("functions").without("filter")),
        QueryType.BOOSTING,
        QueryType.FUNCTION_SCORE,
        QueryType.KNN);
  }

  private static Set<String> names(QueryNode query) {
    return Trees.find(query, OperandNode.class, QueryType.PERCOLATE).stream()
        .map(percolate -> String.valueOf(percolate.options().text("name")))
        .collect(Collectors.toSet());
  }

  private static Optional<List<Integer>> read(HitDetails hit, String member) {
    return hit.get("fields", member, in -> in.list(JsonIn::intValue).stream().sorted().toList());
  }
}
