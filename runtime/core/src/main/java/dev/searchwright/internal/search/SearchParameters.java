package dev.searchwright.internal.search;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.json.Json;
import dev.searchwright.internal.json.Options;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The parameters in a search's URL, and where each goes when the search is sent in another way. */
public final class SearchParameters {
  /**
   * They would replace a member of the body, or change the reply, behind the back of what reads it.
   */
  private static final Map<String, String> IN_THE_BODY =
      Map.of(
          "q",
          "where()",
          "size",
          "size()",
          "from",
          "from()",
          "sort",
          "sort()",
          "_source",
          "idsOnly()",
          "_source_includes",
          "select()",
          "_source_excludes",
          "exclude()",
          "terminate_after",
          "terminateAfter()",
          "scroll",
          "the client's stream()",
          "routing",
          "routing()");

  /** They choose the shards, so a stream sends them as it opens its snapshot. */
  private static final Set<String> OF_SNAPSHOT =
      Set.of(
          "routing",
          "preference",
          "ignore_unavailable",
          "expand_wildcards",
          "allow_no_indices",
          "ignore_throttled");

  /** What else both engines take in the header line of a multi-search. */
  private static final Set<String> OF_HEADER =
      Set.of(
          "search_type",
          "request_cache",
          "allow_partial_search_results",
          "ccs_minimize_roundtrips");

  private SearchParameters() {}

  /** The name of a parameter that is set by hand. */
  public static String name(String name) {
    Checks.that(
        Checks.present(name, "The name of a parameter").matches("[\\w.]+"),
        "The name of a parameter",
        "must be letters, digits, dots and underscores, but is \"" + name + "\"");
    Checks.that(
        !IN_THE_BODY.containsKey(name),
        "The parameter " + name,
        "has a method of its own: use " + IN_THE_BODY.get(name));
    return name;
  }

  /** All of them, in the order of their names. */
  public static Map<String, String> all(SearchSpec<?> spec) {
    return only(spec, name -> true);
  }

  public static Map<String, String> ofSnapshot(SearchSpec<?> spec) {
    return only(spec, OF_SNAPSHOT::contains);
  }

  /** Those of each page of a stream. */
  public static Map<String, String> ofPage(SearchSpec<?> spec) {
    return only(spec, name -> !OF_SNAPSHOT.contains(name));
  }

  /**
   * The search's header line in a multi-search; null if it has a parameter that only a URL can
   * carry.
   */
  public static @Nullable Options header(SearchSpec<?> spec) {
    return ofPage(spec).keySet().stream().allMatch(OF_HEADER::contains)
        ? spec.parameters().with("index", spec.target().indexName())
        : null;
  }

  private static Map<String, String> only(SearchSpec<?> spec, Predicate<String> wanted) {
    if (spec.parameters().isEmpty()) {
      return Map.of();
    }
    Map<String, String> texts = new LinkedHashMap<>();
    spec.parameters()
        .toMap()
        .forEach(
            (name, value) -> {
              if (wanted.test(name)) {
                texts.put(name, Json.plain(value));
              }
            });
    return Collections.unmodifiableMap(texts);
  }
}
