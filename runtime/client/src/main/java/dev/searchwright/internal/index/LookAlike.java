package dev.searchwright.internal.index;

import dev.searchwright.Dialect;
import dev.searchwright.internal.index.Difference.Remedy;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Whether a live type can stand in for a declared one. It can if each request that the engine takes
 * gets the same documents, order and buckets; one that the type lacks is refused by the engine.
 *
 * @param remedy null if it can
 * @param fault the end of a sentence that says why it cannot
 */
record LookAlike(@Nullable Remedy remedy, String fault) {
  private static final Set<String> KEYWORDS = Set.of("keyword", "wildcard", "constant_keyword");
  private static final Set<String> TEXTS = Set.of("text", "match_only_text");
  private static final LookAlike SAME = new LookAlike(null, "");

  static LookAlike of(String declared, LiveField live, Fit fit) {
    String type = live.type();
    if (type.equals(declared)
        || (declared.equals("object") && type.equals("passthrough"))
        || (TEXTS.contains(declared)
            && (TEXTS.contains(type) || type.equals("search_as_you_type")))) {
      return SAME;
    }
    if (KEYWORDS.contains(declared) && type.equals("version")) {
      return new LookAlike(
          Remedy.NEW_INDEX_LATER,
          ", whose ranges and sorts are not by text: declare it with @SoftwareVersion");
    }
    if (!KEYWORDS.contains(declared) || !KEYWORDS.contains(type)) {
      return new LookAlike(Remedy.NEW_INDEX, "");
    }
    return type.equals("wildcard")
            && live.parameter("doc_values", "").equals("true")
            && fit.dialect == Dialect.OPENSEARCH
            && fit.index.isBeforeOpenSearch3()
        ? new LookAlike(
            Remedy.NEW_INDEX_LATER,
            ", for which OpenSearch 2 finds no terms buckets: declare it with @Wildcard")
        : SAME;
  }
}
