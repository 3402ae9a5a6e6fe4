package dev.searchwright.internal.rules;

import dev.searchwright.Dialect;
import dev.searchwright.internal.json.DialectSource;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.schema.MappingType;
import dev.searchwright.internal.tree.AggregationNode;
import dev.searchwright.internal.tree.AggregationType;
import dev.searchwright.internal.tree.ComputedNode;
import dev.searchwright.internal.tree.OperandNode;
import dev.searchwright.internal.tree.QueryNode;
import dev.searchwright.internal.tree.QueryType;
import dev.searchwright.internal.tree.SearchNode;
import dev.searchwright.internal.tree.SectionNode;
import dev.searchwright.internal.tree.SectionType;
import dev.searchwright.internal.tree.SortNode;
import dev.searchwright.internal.tree.Trees;
import org.jspecify.annotations.Nullable;

/** What one engine or the other fails on, or gets wrong, if a field is computed. */
public final class ComputedRule {
  private static final String SCORE_BY_SCRIPT = "Use ScoreFunction.script(…)";

  private ComputedRule() {}

  /** Refuses a condition with a computed field, where no definition can go with it. */
  public static void requireNone(QueryNode condition, String place) {
    refuse(condition, "a computed field cannot be used " + place, "Use Queries.script(…)");
  }

  /**
   * Checks a delete or update by query. Elasticsearch's specification gives those no definitions,
   * and without one a negated condition would match every document.
   */
  public static void checkByQuery(SearchNode search, DialectSource engine) {
    check(search, engine);
    if (!ComputedNode.usedIn(search).isEmpty() && engine.ask() == Dialect.ELASTICSEARCH) {
      requireNone(search.query(), "to delete or update by on Elasticsearch");
    }
  }

  static void check(SearchNode search, DialectSource engine) {
    if (ComputedNode.usedIn(search).isEmpty()) {
      return;
    }
    // An address that is emitted twice would be counted twice, and no script can stand in for one.
    for (AggregationNode composite :
        Trees.find(search, AggregationNode.class, AggregationType.COMPOSITE)) {
      for (AggregationNode source : Trees.find(composite.options(), AggregationNode.class)) {
        if (source.reads(MappingType.IP)) {
          refuse(
              source,
              "a computed address cannot be the source of a composite",
              "Compute it with ofKeyword");
        }
      }
    }
    if (engine.require("A computed field") == Dialect.OPENSEARCH) {
      checkConditions(search);
      checkOtherParts(search);
      return;
    }
    for (OperandNode regexp : Trees.find(search, OperandNode.class, QueryType.REGEXP)) {
      if (regexp.options().has("case_insensitive")) {
        refuse(
            regexp,
            "Elasticsearch has no case-insensitive regexp on a computed field",
            "Have the script emit lower case");
      }
    }
  }

  private static void checkConditions(SearchNode search) {
    for (OperandNode query : Trees.find(search, OperandNode.class)) {
      switch (query.type()) {
        case FUZZY -> onOpenSearch(query, "fuzzy(…)", "Use wildcard(…) or regexp(…)");
        case DISTANCE_FEATURE -> onOpenSearch(query, "distanceFeature", SCORE_BY_SCRIPT);
        case TERMS_SET ->
            onOpenSearch(
                query,
                "containsAtLeast with a count from a field or script",
                "Give a fixed count, or use Queries.script(…)");
        case KNN -> onOpenSearch(query, "the filter of knn", "Use Queries.script(…), or and(…)");
        default -> {}
      }
    }
    for (SectionNode function : Trees.find(search, SectionNode.class, SectionType.SCORE_FUNCTION)) {
      onOpenSearch(function.members().without("filter"), "a score function", SCORE_BY_SCRIPT);
    }
    // The search for each group is sent without the definitions, and finds nothing.
    if (Handwritten.members(search.options().get("collapse")).has("inner_hits")) {
      String feature = "the condition of a search that fetches the groups of a collapse";
      String fix = "Use Queries.script(…), or terms() with topHits()";
      onOpenSearch(search.query(), feature, fix);
      onOpenSearch(search.postFilter(), feature, fix);
    }
  }

  private static void checkOtherParts(SearchNode search) {
    for (AggregationNode significant :
        Trees.find(search, AggregationNode.class, AggregationType.SIGNIFICANT_TERMS)) {
      onOpenSearch(significant.options().get("field"), "significantTerms()", "Use terms()");
    }
    for (AggregationNode scripted : Trees.find(search, AggregationNode.class)) {
      if (scripted.options().has("script")) {
        onOpenSearch(
            scripted.options().get("field"),
            "an aggregation with the option script",
            "Move that step into the field's script");
      }
    }
    for (SortNode key : Trees.find(search, SortNode.class, SectionType.SORT)) {
      ComputedNode field = ComputedNode.of(key.field());
      if (field != null && field.valueType() == MappingType.IP) {
        onOpenSearch(key, "a sort by address", "Compute a number or keyword to sort by");
      }
    }
  }

  private static void onOpenSearch(@Nullable Fragment part, String feature, String fix) {
    refuse(part, "on OpenSearch, " + feature + " cannot have a computed field", fix);
  }

  private static void refuse(@Nullable Fragment part, String fault, String fix) {
    ComputedNode.usedIn(part).stream()
        .findFirst()
        .ifPresent(
            field -> {
              throw new IllegalArgumentException(field.path() + ": " + fault + ". " + fix);
            });
  }
}
