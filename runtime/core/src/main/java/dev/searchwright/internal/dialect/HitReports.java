package dev.searchwright.internal.dialect;

import dev.searchwright.internal.json.Container;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.tree.BoolNode;
import dev.searchwright.internal.tree.ClauseNode;
import dev.searchwright.internal.tree.JunctionNode;
import dev.searchwright.internal.tree.NestedNode;
import dev.searchwright.internal.tree.QueryNode;
import dev.searchwright.internal.tree.QueryType;
import dev.searchwright.internal.tree.Trees;
import dev.searchwright.internal.tree.UnscoredNode;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;

/** What the reader of a hit has to know of the workarounds, and one fault that it mends itself. */
public final class HitReports {
  static final String NAME = "_name";

  private HitReports() {}

  /**
   * The name of inner hits that were fetched from the first on, although they have a {@code from}.
   */
  public static String fromTheStart(String name) {
    return name + "_all";
  }

  /**
   * The names that belong to a hit's scope. The engines try every name of the search on every hit
   * and inner hit, and a negation matches wherever its fields are not.
   *
   * @param queries those of the hit's scope
   * @param request the members of the search, or of the inner hits, which have a name
   */
  public static Set<String> ownNames(
      Set<String> reported, List<QueryNode> queries, Options request) {
    if (reported.isEmpty()) {
      return reported;
    }
    Set<String> own = new HashSet<>();
    Set<String> below = new HashSet<>();
    for (QueryNode query : queries) {
      forEachClause(query, (clause, mayBeDropped) -> own.add(clause.options().text(NAME)));
      Trees.find(query, ClauseNode.class).forEach(clause -> below.add(clause.options().text(NAME)));
    }
    // Any other name is from above inner hits, or else was written by hand.
    boolean othersAreOwn =
        !request.has("name") || queries.stream().anyMatch(query -> query.has(QueryType.RAW));
    Set<String> names = new TreeSet<>(reported);
    names.removeIf(name -> !own.contains(name) && (below.contains(name) || !othersAreOwn));
    return Collections.unmodifiableSet(names);
  }

  /**
   * Visits the clauses of a query's own scope, and says of each whether an engine may drop it from
   * a search that has hits: it does so with all parts of a conjunction of which one cannot match.
   */
  static void forEachClause(QueryNode query, BiConsumer<ClauseNode, Boolean> visit) {
    walk(query, true, false, visit);
  }

  private static Fragment walk(
      Fragment at, boolean required, boolean mayBeDropped, BiConsumer<ClauseNode, Boolean> visit) {
    if (at instanceof ClauseNode clause) {
      visit.accept(clause, mayBeDropped);
    }
    if (at instanceof Container container && container.types != 0 && !(at instanceof NestedNode)) {
      boolean all = at instanceof JunctionNode junction && junction.needsAll();
      boolean partsRequired =
          required && (all || (at instanceof UnscoredNode wrapped && !wrapped.isNegation()));
      boolean partsMayBeDropped = mayBeDropped || (!required && (all || at instanceof BoolNode));
      container.map(part -> walk(part, partsRequired, partsMayBeDropped, visit));
    }
    return at;
  }
}
