package dev.searchwright.maven;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The settings without which an index of the class could not be created, or would mean less. */
final class IndexSettings {
  private static final String ANALYSIS = "index\\.(analysis\\..*|max_(ngram|shingle)_diff)";

  /** These set a parameter of every field. */
  private static final String DEFAULTS = "index\\.mapping\\.(coerce|ignore_malformed|ignore_above)";

  /** The engines count some of their own fields too. */
  private static final int METADATA_FIELDS = 20;

  private IndexSettings() {}

  /** What goes inside "settings"; empty if the mapping needs none. */
  static ObjectNode neededBy(MappedField document, List<Definition> definitions, Notes notes) {
    SortedMap<String, JsonNode> all = new TreeMap<>();
    for (Definition definition : definitions) {
      definition
          .settings()
          .forEach(
              (name, value) -> {
                JsonNode other = all.put(name, value);
                if (other != null
                    && !other.equals(value)
                    && (name.matches(ANALYSIS) || name.matches(DEFAULTS))) {
                  notes.warn(
                      "The indexes disagree on the setting "
                          + name
                          + ". That of the last one is used");
                }
              });
    }
    JsonNode mapping = document.json();
    Set<String> analyzers =
        Stream.of("analyzer", "search_analyzer", "search_quote_analyzer", "normalizer")
            .flatMap(parameter -> mapping.findValuesAsText(parameter).stream())
            .filter(name -> !name.isEmpty())
            .collect(Collectors.toCollection(TreeSet::new));
    Predicate<String> isDefined =
        name ->
            all.keySet().stream()
                .anyMatch(
                    key ->
                        key.matches(
                            "index\\.analysis\\.(analyzer|normalizer)\\."
                                + Pattern.quote(name)
                                + "\\..*"));
    boolean analyses =
        Stream.concat(analyzers.stream(), Stream.of("default", "default_search"))
            .anyMatch(isDefined);
    if (all.isEmpty()) {
      analyzers.removeIf(
          name ->
              name.matches(
                  "default|standard|simple|whitespace|stop|keyword|pattern|fingerprint|lowercase|english"));
      if (!analyzers.isEmpty()) {
        notes.warn(
            "No settings came with the mapping. Unless the engine has "
                + String.join(", ", analyzers)
                + " built in, createIndex needs a settings resource that defines them");
      }
    }
    SortedMap<String, JsonNode> needed = new TreeMap<>(all);
    needed
        .keySet()
        .removeIf(
            name ->
                !((analyses && name.matches(ANALYSIS))
                    || name.matches(DEFAULTS)
                    || name.startsWith("index.similarity.")
                    || name.equals("index.knn")));
    raise(
        needed,
        all,
        "total_fields",
        1000,
        METADATA_FIELDS + document.all().mapToLong(IndexSettings::fieldCount).sum());
    raise(needed, all, "nested_fields", 50, document.all().filter(MappedField::isNested).count());
    raise(
        needed,
        all,
        "depth",
        20,
        document
            .all()
            .mapToLong(field -> field.path().split("\\.", -1).length + (field.isObject() ? 1 : 0))
            .max()
            .orElse(0));
    ObjectNode settings = Trees.object();
    needed.forEach((name, value) -> put(settings, name, value));
    return settings;
  }

  private static long fieldCount(MappedField field) {
    return switch (field.type()) {
      case "search_as_you_type" -> 5;
      case "flattened" -> 3;
      default ->
          field.parameters().has("index_prefixes") || field.parameters().has("index_phrases")
              ? 3
              : 1;
    };
  }

  /** Keeps the index's own limit if that is enough, and otherwise leaves some room. */
  private static void raise(
      Map<String, JsonNode> needed,
      Map<String, JsonNode> all,
      String limit,
      long standard,
      long used) {
    String name = "index.mapping." + limit + ".limit";
    if (used > standard) {
      long own = all.getOrDefault(name, MissingNode.getInstance()).asLong();
      needed.put(
          name,
          JsonNodeFactory.instance.numberNode(
              own >= used ? own : (used + standard / 2) / standard * standard + standard));
    }
  }

  /** The parts of the analysis become objects; any other setting keeps its dotted name. */
  private static void put(ObjectNode settings, String name, JsonNode value) {
    String[] parts = name.split("\\.", 5);
    if (parts.length == 5 && parts[1].equals("analysis")) {
      settings
          .withObjectProperty("analysis")
          .withObjectProperty(parts[2])
          .withObjectProperty(parts[3])
          .set(parts[4], value);
    } else {
      settings.set(name, value);
    }
  }
}
