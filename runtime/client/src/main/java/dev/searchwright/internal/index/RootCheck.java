package dev.searchwright.internal.index;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.searchwright.internal.base.Lists;
import dev.searchwright.internal.dialect.MappingWriter;
import dev.searchwright.internal.index.Difference.Remedy;
import dev.searchwright.internal.schema.FieldModel;
import java.util.List;
import java.util.Set;

/** Compares what a mapping has beside its fields. */
record RootCheck(Fit fit, FieldModel<?> document) {
  private static final String TEMPLATES = "dynamic_templates";

  void run() {
    ObjectNode declared = fit.tree(MappingWriter.parameters(document));
    ObjectNode live = fit.root.node();
    if (fit.index.trimsSource()
        && !(declared.has("_source")
            && Trees.says(live.path("_source"), declared.path("_source")))) {
      fit.harm("_source", "whole documents", live.path("_source").toString(), Remedy.NONE);
    }
    VectorCheck.derivedSource(fit, document);
    if (!fit.thorough) {
      return;
    }
    if (mergeTemplates(fit, document)) {
      fit.change(
          TEMPLATES,
          declared.path(TEMPLATES).toString(),
          fit.index.mappings().has(TEMPLATES) ? "others" : "none",
          Remedy.IN_PLACE);
    }
    declared.remove(TEMPLATES);
    new DeclaredParameters(fit, "the mapping", declared, fit.root, "true").run(Set.of());
  }

  /**
   * Puts the class's dynamic templates before the index's others, and returns whether one was
   * lacking.
   */
  static boolean mergeTemplates(Fit fit, FieldModel<?> document) {
    List<JsonNode> declared =
        Trees.elements(fit.tree(MappingWriter.parameters(document)).path(TEMPLATES));
    List<JsonNode> live = Trees.elements(fit.root.node().path(TEMPLATES));
    if (declared.stream()
        .allMatch(mine -> live.stream().anyMatch(theirs -> Trees.says(theirs, mine)))) {
      return false;
    }
    List<List<String>> names = Lists.map(declared, Trees::names);
    fit.root
        .node()
        .putArray(TEMPLATES)
        .addAll(declared)
        .addAll(live.stream().filter(theirs -> !names.contains(Trees.names(theirs))).toList());
    return true;
  }
}
