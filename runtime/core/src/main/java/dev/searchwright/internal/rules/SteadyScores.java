package dev.searchwright.internal.rules;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.tree.OperandNode;
import dev.searchwright.internal.tree.QueryNode;
import dev.searchwright.internal.tree.QueryType;
import dev.searchwright.internal.tree.SectionNode;
import dev.searchwright.internal.tree.SectionType;
import dev.searchwright.internal.tree.SortNode;
import dev.searchwright.internal.tree.Trees;
import java.util.List;

/** Refuses to page by a score that changes from one request to the next. */
final class SteadyScores {
  private static final List<String> DECAYS = List.of("gauss", "exp", "linear");

  private SteadyScores() {}

  static void require(List<SortNode> order, QueryNode query) {
    Checks.that(
        order.stream().noneMatch(key -> key.by() == SortNode.By.SCORE) || !changes(query),
        "Pages in the order of a score that changes",
        "would repeat and skip hits: give random() a seed, and a fixed date instead of DateMath.now() as an origin");
  }

  private static boolean changes(QueryNode query) {
    return Trees.find(query, SectionNode.class, SectionType.SCORE_FUNCTION).stream()
            .anyMatch(function -> isChangingFunction(function.members()))
        || Trees.find(query, OperandNode.class, QueryType.DISTANCE_FEATURE).stream()
            .anyMatch(feature -> startsNow(feature.options()))
        || Handwritten.anyObject(
            query,
            members ->
                isChangingFunction(members) || startsNow(members.object("distance_feature")));
  }

  private static boolean isChangingFunction(Options function) {
    return (function.get("random_score") instanceof Options random && !random.has("seed"))
        || DECAYS.stream()
            .flatMap(curve -> function.object(curve).toMap().values().stream())
            .anyMatch(field -> field instanceof Options decay && startsNow(decay));
  }

  private static boolean startsNow(Options members) {
    return members.get("origin") instanceof Fragment.Text origin
        && origin.value().startsWith("now");
  }
}
