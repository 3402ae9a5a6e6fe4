package dev.searchwright.internal.rules;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.Json;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.schema.FieldRules;
import dev.searchwright.internal.schema.MappingType;
import dev.searchwright.internal.schema.PercolatorMapping;
import dev.searchwright.internal.tree.OperandNode;
import dev.searchwright.internal.tree.QueryNode;
import dev.searchwright.internal.tree.QueryType;
import dev.searchwright.internal.tree.StoredQueries;
import dev.searchwright.internal.tree.Trees;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Refuses the queries that a percolator cannot hold, or would answer wrongly. It sees one document
 * at a time, without its id, its index or any other document.
 */
public final class StoredQueryRule {
  private static final String OTHERS = "needs other documents, and a percolator sees only one";

  private static final String NAMED =
      "is not reported by a percolator. Remove named(), or store each condition in a document of its own";

  /** By their names in the DSL, so that raw queries are covered too. */
  private static final Map<String, String> REFUSED_TYPES =
      Map.of(
          "ids",
              "never matches, as a percolated document has no id. Compare a property that is in the document",
          "knn", OTHERS,
          "more_like_this", OTHERS,
          "has_child", OTHERS,
          "has_parent", OTHERS,
          "parent_id", OTHERS,
          "percolate", OTHERS,
          "wrapper", "cannot be checked. Store the query that it wraps");

  private static final Map<String, String> REFUSED_OPTIONS =
      Map.of(
          "inner_hits", "are not fetched by a percolator. Use any()",
          "_name", NAMED,
          "min_score", "would compare a score that is not the one in the index. Remove minScore()");

  /** The members under which a clause holds others. */
  private static final List<String> HOLDERS =
      List.of("must", "filter", "should", "must_not", "query", "queries", "positive", "negative");

  private static final Set<String> COMPOUNDS =
      Set.of(
          "bool",
          "nested",
          "constant_score",
          "dis_max",
          "boosting",
          "function_score",
          "script_score");

  private final FieldModel<?> document;

  private StoredQueryRule(FieldModel<?> document) {
    this.document = document;
  }

  /** Checks a query on the fields of a document class. */
  public static void check(QueryNode query, FieldModel<?> document) {
    ComputedRule.requireNone(query, "in a stored query");
    StoredQueryRule rule = new StoredQueryRule(document);
    rule.clause(new Fragment.Raw(query.toString()).parsed());
    for (OperandNode clause : Trees.find(query, OperandNode.class)) {
      FieldModel<?> field = clause.field();
      if (field != null) {
        rule.field(clause.type(), field);
      }
    }
  }

  private void clause(Fragment query) {
    Handwritten.members(query)
        .toMap()
        .forEach((type, body) -> clause(type, Handwritten.members(body)));
  }

  private void clause(String type, Options body) {
    String reason = REFUSED_TYPES.get(type);
    require(reason == null, type, String.valueOf(reason));
    if (COMPOUNDS.contains(type)) {
      REFUSED_OPTIONS.forEach((option, why) -> require(!body.has(option), option, why));
      HOLDERS.forEach(member -> StoredQueries.clauses(body, member).forEach(this::clause));
      for (Fragment function : StoredQueries.clauses(body, "functions")) {
        clause(Handwritten.members(function).object("filter"));
      }
      return;
    }
    body.toMap()
        .forEach(
            (name, value) -> {
              require(
                  !name.matches("_id|_index|_routing"),
                  name,
                  "is not that of the percolated document. Compare a property that is in the document");
              require(!name.equals("_name"), name, NAMED);
              if (value instanceof Options members) {
                require(!members.has("_name"), "_name", NAMED);
                require(
                    !type.equals("terms") && !members.has("indexed_shape"),
                    "a lookup in another document",
                    "would not follow that document's changes. Give the values themselves");
              }
            });
    if (type.matches("multi_match|combined_fields|(simple_)?query_string")) {
      StoredQueries.clauses(body, "fields")
          .forEach(name -> listed(Json.plain(name).replaceFirst("\\^.*", "")));
    }
  }

  /** One of the fields of a query on several. The engine passes over those that it lacks. */
  private void listed(String path) {
    require(
        !path.contains("*"),
        "a pattern of fields, such as allFields(),",
        "would miss the fields that are mapped later. Name the fields");
    require(
        isMapped(document, path), path, "is not a field of the mapping. Use a declared property");
  }

  private static boolean isMapped(FieldModel<?> field, String path) {
    boolean hasImplied =
        field.type() == MappingType.FLATTENED || field.type() == MappingType.SEARCH_AS_YOU_TYPE;
    return field.path().equals(path)
        || (hasImplied && path.startsWith(field.path() + "."))
        || Stream.concat(field.children().stream(), field.aliases().stream())
            .anyMatch(child -> isMapped(child, path));
  }

  private void field(QueryType type, FieldModel<?> field) {
    String what = type + " on " + field.path();
    require(
        !isUnmapped(field),
        what,
        "needs a field that the index of stored queries lacks: a key of an open map, a vector or a map of rank features. Use a declared property");
    require(
        field.root().equals(document) && isMapped(document, field.path()),
        what,
        "is not on a field of the mapping. Use a declared property");
    require(
        field.type() != MappingType.CONSTANT_KEYWORD || field.parameters().has("value"),
        what,
        "needs the field's value in the mapping. Give it as in @ConstantKeyword(\"...\")");
    boolean onDocValues =
        "false".equals(field.parameters().text("index"))
            && (field.type().isString() || field.type() == MappingType.IP);
    require(
        !onDocValues || Set.of(QueryType.TERM, QueryType.RANGE, QueryType.EXISTS).contains(type),
        what,
        "may miss documents, as the field is not indexed. Join eq() conditions with or(), or remove @Mapping(index = false)");
    require(
        type != QueryType.TERMS || field.type() != MappingType.IP,
        what,
        "would miss documents on OpenSearch, as the field holds addresses. Join eq() conditions with or()");
  }

  private static boolean isUnmapped(FieldModel<?> field) {
    FieldModel<?> parent = field.parent();
    return FieldRules.mayBeUnmapped(field)
        || (parent != null && PercolatorMapping.isLeftOut(parent))
        || holdsUnmapped(field);
  }

  private static boolean holdsUnmapped(FieldModel<?> field) {
    return PercolatorMapping.isLeftOut(field)
        || field.openMember() != null
        || (field.isObject() && field.children().stream().anyMatch(StoredQueryRule::holdsUnmapped));
  }

  private static void require(boolean holds, String what, String reason) {
    Checks.that(holds, "in a stored query, " + what, reason);
  }
}
