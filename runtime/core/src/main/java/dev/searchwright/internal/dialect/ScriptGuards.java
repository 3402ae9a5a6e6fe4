package dev.searchwright.internal.dialect;

import dev.searchwright.internal.json.Container;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.schema.Relation;
import dev.searchwright.internal.tree.JunctionNode;
import dev.searchwright.internal.tree.LiteralNode;
import dev.searchwright.internal.tree.NestedNode;
import dev.searchwright.internal.tree.Node;
import dev.searchwright.internal.tree.NodeType;
import dev.searchwright.internal.tree.OperandNode;
import dev.searchwright.internal.tree.QueryNode;
import dev.searchwright.internal.tree.QueryType;
import dev.searchwright.internal.tree.SearchNode;
import dev.searchwright.internal.tree.SectionNode;
import dev.searchwright.internal.tree.SectionType;
import dev.searchwright.internal.tree.Trees;
import dev.searchwright.internal.tree.UnscoredNode;

/**
 * OpenSearch 3 tries a negated clause before the filter beside it. A script would then run on
 * nested elements or on another class's documents, and fail for the lack of its fields. So each one
 * that decides a match gets such a filter of its own.
 */
final class ScriptGuards {
  /** Matches the elements of every nested path. */
  static final QueryNode ELEMENTS = LiteralNode.raw("{\"prefix\":{\"_nested_path\":\"\"}}");

  private static final NodeType[] TYPES = {
    QueryType.SCRIPT, QueryType.TERMS_SET, QueryType.SCRIPT_SCORE, QueryType.FUNCTION_SCORE
  };
  private static final long SCRIPTED = NodeType.bits(TYPES);

  private ScriptGuards() {}

  /** Keeps each script to the joined class in whose scope it stands. */
  static Fragment onClass(Fragment at, Relation scope) {
    if (!mayHaveScript(at)) {
      return at;
    }
    Relation inner = at instanceof NestedNode door ? door.path().relation() : scope;
    Fragment changed = inner == null ? at : ((Container) at).map(child -> onClass(child, inner));
    return changed instanceof OperandNode clause && runsScriptToMatch(clause)
        ? beside(clause, OwnDocuments.isOf(scope))
        : changed;
  }

  /** Whether a search has a script that could meet a nested element. */
  static boolean mayMeetElements(SearchNode search) {
    return Trees.find(search.query(), OperandNode.class, TYPES).stream()
            .anyMatch(ScriptGuards::needsDocuments)
        && mayHaveElements(search.document());
  }

  /** A class that is not strict may leave a nested path of its index out. */
  private static boolean mayHaveElements(FieldModel<?> object) {
    String dynamic = object.parameters().text("dynamic");
    return object.isNested()
        || (dynamic != null && !dynamic.equals("strict"))
        || object.children().stream().anyMatch(ScriptGuards::mayHaveElements);
  }

  /**
   * Keeps each script of the document's scope from nested elements.
   *
   * @param isRequired whether every hit must meet this part, so that the engine's own filter does
   */
  static Fragment onDocuments(Fragment at, boolean isRequired) {
    if (!mayHaveScript(at) || at instanceof NestedNode) {
      return at;
    }
    boolean needsEach =
        at instanceof JunctionNode chain
            ? chain.needsAll()
            : at instanceof UnscoredNode wrapped && !wrapped.isNegation();
    Fragment changed = ((Container) at).map(child -> onDocuments(child, isRequired && needsEach));
    return !isRequired && changed instanceof OperandNode clause && needsDocuments(clause)
        ? beside(clause, ELEMENTS.negate())
        : changed;
  }

  private static boolean mayHaveScript(Fragment at) {
    return (Container.typesOf(at) & SCRIPTED) != 0
        && (!(at instanceof Node node)
            || (at instanceof QueryNode && node.type() != QueryType.KNN));
  }

  private static boolean runsScriptToMatch(OperandNode clause) {
    return clause.type() == QueryType.SCRIPT
        || clause.type() == QueryType.TERMS_SET
        || clause.options().has("min_score");
  }

  /**
   * A cluster that forbids expensive queries refuses the filter for elements. So a {@code
   * function_score} gets it only if it has a script, and a {@code terms_set} never: its script
   * meets elements whatever stands beside it.
   */
  private static boolean needsDocuments(OperandNode clause) {
    return runsScriptToMatch(clause)
        && clause.type() != QueryType.TERMS_SET
        && (clause.type() != QueryType.FUNCTION_SCORE
            || clause.has(QueryType.SCRIPT_SCORE)
            || Trees.find(clause, SectionNode.class, SectionType.SCORE_FUNCTION).stream()
                .anyMatch(function -> function.members().has("script_score")));
  }

  private static QueryNode beside(OperandNode clause, QueryNode filter) {
    return clause.scores()
        ? clause.and(filter)
        : OperandNode.of(
            QueryType.BOOL, null, Options.NONE.with("must", clause).with("filter", filter));
  }
}
