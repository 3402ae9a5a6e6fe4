package dev.searchwright.internal.dialect;

import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.Json;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.rules.JoinRule;
import dev.searchwright.internal.rules.Place;
import dev.searchwright.internal.schema.Family;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.schema.Relation;
import dev.searchwright.internal.tree.AggregationNode;
import dev.searchwright.internal.tree.AggregationType;
import dev.searchwright.internal.tree.LiteralNode;
import dev.searchwright.internal.tree.OperandNode;
import dev.searchwright.internal.tree.QueryNode;
import dev.searchwright.internal.tree.QueryType;
import dev.searchwright.internal.tree.SearchNode;
import dev.searchwright.internal.tree.Trees;
import dev.searchwright.internal.tree.Truth;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Keeps each part of a joined class's search to that class's documents. */
public final class OwnDocuments {
  /** The bucket within a {@code global} that has the class's documents. */
  public static final String BUCKET = "own";

  private static final String BACKGROUND = "background_filter";

  private OwnDocuments() {}

  /** The search then has the fields of the whole family, as it may fetch documents of any class. */
  static SearchNode only(SearchNode search, Relation own) {
    SearchNode inner =
        Place.rewrite(
            Trees.rewrite(search, OperandNode.class, OwnDocuments::neighbours, QueryType.KNN),
            Set.of(
                AggregationType.GLOBAL,
                AggregationType.TERMS,
                AggregationType.SIGNIFICANT_TERMS,
                AggregationType.SIGNIFICANT_TEXT),
            place -> aggregation(place, JoinRule.classAt(place, own)));
    QueryNode query =
        Workarounds.hasRoom(inner, 3)
            ? (QueryNode) ScriptGuards.onClass(inner.query(), own)
            : inner.query();
    // With no condition at all, each hit scores 1.
    boolean isTrivial = query.isTrivial() && query.truth() == Truth.ALWAYS && !query.scores();
    return inner
        .withQuery(isTrivial ? OperandNode.constantScore(isOf(own), true) : query.and(isOf(own)))
        .on(own.family().fields());
  }

  static QueryNode isOf(Relation relation) {
    return OperandNode.underField(
        QueryType.TERM, relation.field(), "value", Fragment.of(relation.name()));
  }

  /** Another class's vectors would take the places of the nearest. */
  private static OperandNode neighbours(OperandNode knn) {
    FieldModel<?> field = Objects.requireNonNull(knn.field());
    if (Family.sharing(field) == null) {
      return knn;
    }
    QueryNode filter =
        within(knn.options().get("filter"), Objects.requireNonNull(field.root().relation()));
    return knn.holding(filter.depth(), knn.options().with("filter", filter));
  }

  private static AggregationNode aggregation(Place place, Relation scope) {
    AggregationNode node = place.node();
    Options options = node.options();
    return switch (node.type()) {
      case GLOBAL ->
          node.withChildren(
              List.of(AggregationNode.filter(BUCKET, isOf(scope)).withChildren(node.children())));
      case SIGNIFICANT_TERMS, SIGNIFICANT_TEXT ->
          node.with(options.with(BACKGROUND, within(options.get(BACKGROUND), scope)));
      case TERMS ->
          JoinRule.lacksScores(place)
              ? node.with(options.with("collect_mode", "depth_first"))
              : node;
      default -> node;
    };
  }

  private static QueryNode within(@Nullable Fragment condition, Relation relation) {
    if (condition == null) {
      return isOf(relation);
    }
    return isOf(relation)
        .and(
            condition instanceof QueryNode typed
                ? typed
                : LiteralNode.raw(Json.text(condition, null)));
  }
}
