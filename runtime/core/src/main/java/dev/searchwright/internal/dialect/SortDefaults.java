package dev.searchwright.internal.dialect;

import dev.searchwright.internal.base.Lists;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.schema.MappingType;
import dev.searchwright.internal.tree.SortNode;
import java.util.List;

/**
 * The workarounds that are part of a sort key itself. Stored cursors hash them, so they are added
 * as the key is built, and cannot change. A new one is a {@link Workaround}.
 */
public final class SortDefaults {
  /** A field that no index has. */
  static final String NO_FIELD = "searchwright_no_such_field";

  private SortDefaults() {}

  /**
   * Sorts the documents without a {@code date_nanos} value as 1970. The engines' own stand-in for
   * "before all" is negative, which OpenSearch cannot page past.
   */
  public static Options missingNanosAtEpoch(Options key) {
    return key.with("missing", 0);
  }

  /**
   * OpenSearch would fail to merge the sums of small whole numbers, which are longs, with its
   * stand-in for no value.
   */
  public static Options computedAsLong(Options key, MappingType type) {
    return type.isSignedWhole() ? key.with("numeric_type", "long") : key;
  }

  /**
   * The keys of a collapse's group as they are sent, which no cursor hashes: a constant goes before
   * a computed one.
   */
  public static List<SortNode> forGroup(List<SortNode> keys) {
    return keys.isEmpty() || !isComputed(keys.get(0))
        ? keys
        : Lists.prepend(
            SortNode.of(
                SortNode.By.RAW, null, NO_FIELD, Options.NONE.with("unmapped_type", "long")),
            keys);
  }

  /** Whether a document's key is worked out, rather than one of the values that it has indexed. */
  static boolean isComputed(SortNode key) {
    return key.options().has("nested") || key.options().has("mode");
  }

  /**
   * Says the default place of missing values outright. Otherwise OpenSearch skips a segment whose
   * values all lie before a page's start, and with it the hits that have no value.
   */
  public static SortNode forPages(SortNode key) {
    return (key.by() == SortNode.By.FIELD
                || (key.by() == SortNode.By.RAW && !key.name().startsWith("_")))
            && !key.options().has("missing")
        ? key.with(key.options().with("missing", "_last"))
        : key;
  }
}
