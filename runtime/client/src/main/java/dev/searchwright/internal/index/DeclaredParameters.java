package dev.searchwright.internal.index;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.searchwright.internal.index.Difference.Remedy;
import java.util.Map;
import java.util.Set;

/**
 * Gives a live field each parameter that the class spells out, and notes those that it alone has.
 *
 * @param inherited the {@code dynamic} that holds for it if it has none
 */
record DeclaredParameters(
    Fit fit, String path, ObjectNode declared, LiveField live, String inherited) {
  /** An engine does not report a parameter that has its default. */
  private static final Map<String, Set<String>> DEFAULTS =
      Map.of(
          "true",
              Set.of(
                  "index",
                  "doc_values",
                  "enabled",
                  "coerce",
                  "positive_score_impact",
                  "date_detection",
                  "subobjects",
                  "ignore_z_value",
                  "enable_position_increments",
                  "preserve_separators",
                  "preserve_position_increments"),
          "false",
              Set.of(
                  "store",
                  "fielddata",
                  "ignore_malformed",
                  "eager_global_ordinals",
                  "index_phrases",
                  "numeric_detection",
                  "split_queries_on_whitespace",
                  "include_in_parent",
                  "include_in_root",
                  "time_series_dimension",
                  "required"),
          "no", Set.of("term_vector"),
          "100", Set.of("position_increment_gap"),
          "BM25", Set.of("similarity"),
          "none", Set.of("synthetic_source_keep"));

  private static final Set<String> UPDATABLE =
      Set.of(
          "fielddata",
          "fielddata_frequency_filter",
          "ignore_malformed",
          "coerce",
          "search_analyzer",
          "search_quote_analyzer",
          "eager_global_ordinals",
          "split_queries_on_whitespace",
          "ignore_z_value",
          "depth_limit",
          "meta",
          "_meta",
          "dynamic",
          "date_detection",
          "numeric_detection",
          "dynamic_date_formats",
          "runtime",
          "boost");

  static Remedy remedy(String parameter) {
    if (parameter.equals("ignore_above") || parameter.equals("copy_to")) {
      return Remedy.REWRITE;
    }
    return UPDATABLE.contains(parameter) ? Remedy.IN_PLACE : Remedy.NEW_INDEX;
  }

  /** Leaves out the parameters that have been compared already. */
  void run(Set<String> compared) {
    for (String name : new LiveField(declared).parameters()) {
      if (name.equals("dynamic")) {
        dynamic(declared.path(name).asText());
      } else if (!compared.contains(name)
          && !has(live.node().path(name), name, declared.path(name))) {
        boolean normsOff = name.equals("norms") && !declared.path(name).asBoolean();
        fit.change(
            path,
            name + " " + Trees.text(declared.path(name)),
            name + " " + live.parameter(name, "unset"),
            normsOff ? Remedy.IN_PLACE : remedy(name));
        if (declared.get(name) instanceof ObjectNode members && name.matches("_?meta|runtime")) {
          live.node().withObjectProperty(name).setAll(members);
        } else {
          live.node().set(name, declared.get(name));
        }
      }
    }
    for (String name : live.parameters()) {
      if (!declared.has(name) && !live.type().matches("completion|search_as_you_type")) {
        fit.note(
            path, "the class lacks " + name + " " + live.parameter(name, "") + ", which is kept");
      }
    }
  }

  private boolean has(JsonNode actual, String name, JsonNode expected) {
    if (expected.isObject() && name.startsWith("_")) {
      return expected.properties().stream()
          .allMatch(
              member -> has(actual.path(member.getKey()), member.getKey(), member.getValue()));
    }
    if (!actual.isMissingNode()) {
      return Trees.says(actual, expected);
    }
    boolean isText = live.type().matches("text|search_as_you_type");
    return switch (name) {
      case "norms" -> expected.asBoolean() == isText;
      case "index_options" -> expected.asText().equals(isText ? "positions" : "docs");
      default -> DEFAULTS.getOrDefault(expected.asText(), Set.of()).contains(name);
    };
  }

  /**
   * Strict is also what a class gets by saying nothing, so it replaces only an explicit {@code
   * true}: elsewhere other writers, or members that are stored but not mapped, may depend on what
   * the index allows.
   */
  private void dynamic(String expected) {
    String actual = live.parameter("dynamic", inherited);
    if (actual.equals(expected)) {
      return;
    }
    if (expected.equals("strict") && !live.parameter("dynamic", "").equals("true")) {
      fit.note(
          path, "dynamic stays " + actual + ", so members that the class lacks are still taken");
      return;
    }
    fit.change(
        path,
        "dynamic " + expected,
        "dynamic " + actual,
        actual.equals("false") ? Remedy.REWRITE : Remedy.IN_PLACE);
    live.node().put("dynamic", expected);
  }
}
