package dev.searchwright.internal.rules;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.JsonArray;
import dev.searchwright.internal.schema.Family;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.schema.Relation;
import dev.searchwright.internal.tree.AggregationNode;
import dev.searchwright.internal.tree.AggregationType;
import dev.searchwright.internal.tree.OperandNode;
import dev.searchwright.internal.tree.QueryType;
import dev.searchwright.internal.tree.SearchNode;
import dev.searchwright.internal.tree.SortNode;
import dev.searchwright.internal.tree.Trees;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Refuses the parts of a joined class's search that no filter can keep to that class. */
public final class JoinRule {
  private JoinRule() {}

  static void check(SearchNode search, Relation searched) {
    for (OperandNode knn : Trees.find(search, OperandNode.class, QueryType.KNN)) {
      FieldModel<?> field = Objects.requireNonNull(knn.field());
      if (field.scope().isNested()) {
        Family.requireUnshared(field, "knn in a nested path");
      }
    }
    Place.forEach(search, place -> check(place, searched));
  }

  private static void check(Place place, Relation searched) {
    AggregationNode node = place.node();
    Checks.that(
        !lacksScores(place)
            || !Set.of(
                    AggregationType.RARE_TERMS,
                    AggregationType.MULTI_TERMS,
                    AggregationType.SIGNIFICANT_TERMS,
                    AggregationType.SIGNIFICANT_TEXT)
                .contains(node.type()),
        node.name(),
        "has no scores under children() or parent(), which a sampler or top hits below it need: use terms(), or sort the top hits by a field");
    FieldModel<?> field = node.field();
    boolean isSignificance =
        node.type() == AggregationType.SIGNIFICANT_TERMS
            || node.type() == AggregationType.SIGNIFICANT_TEXT;
    if (field == null || !(isSignificance || node.type() == AggregationType.TERMS)) {
      return;
    }
    Checks.that(
        !isSignificance || !field.scope().isNested(),
        node.name(),
        "is in a nested path, where its background cannot be kept to the documents of "
            + classAt(place, searched)
            + ": use terms()");
    if (place.count("min_doc_count", 1) == 0) {
      Checks.that(
          field.root().relation() != null && field.definition() == null,
          node.name(),
          "would run its script on the other joined classes too: leave minDocCount above 0");
      Family.requireUnshared(field, "minDocCount(0)");
    }
  }

  /**
   * Whether an aggregation would fail if it put off its children: it would then ask the search's
   * query for the scores of another class's documents.
   */
  public static boolean lacksScores(Place place) {
    return (place.isUnder(AggregationType.CHILDREN) || place.isUnder(AggregationType.PARENT))
        && Trees.find(
                place.node(),
                AggregationNode.class,
                AggregationType.SAMPLER,
                AggregationType.DIVERSIFIED_SAMPLER,
                AggregationType.TOP_HITS)
            .stream()
            .anyMatch(JoinRule::readsScores);
  }

  private static boolean readsScores(AggregationNode hits) {
    List<Fragment> keys = JsonArray.in(hits.options(), "sort").elements();
    return keys.isEmpty()
        || keys.stream()
            .anyMatch(key -> key instanceof SortNode typed && typed.by() == SortNode.By.SCORE);
  }

  /** The class of the documents that reach an aggregation. */
  public static Relation classAt(Place place, Relation searched) {
    for (Place at = place.above(); at != null; at = at.above()) {
      AggregationType type = at.node().type();
      if (type == AggregationType.CHILDREN || type == AggregationType.PARENT) {
        Relation child =
            searched.family().member(Objects.requireNonNull(at.node().options().text("type")));
        return type == AggregationType.CHILDREN ? child : child.parent();
      }
    }
    return searched;
  }
}
