package dev.searchwright.internal.search;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.base.Lists;
import dev.searchwright.internal.dialect.SortDefaults;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.JsonOut;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.reply.SortValues;
import dev.searchwright.internal.rules.StreamRule;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.schema.FieldRules;
import dev.searchwright.internal.tree.SortNode;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The {@code sort} of a search that is read page by page, which takes the place of its own keys.
 * Cursors hash its JSON.
 */
public final class PageOrder implements Fragment {
  private static final SortNode SCORE = SortNode.named(SortNode.By.SCORE, "_score");

  private final List<SortNode> keys;

  /** The position of the key that no two documents share; negative if there is none. */
  private final int tieBreaker;

  private PageOrder(List<SortNode> keys, int tieBreaker) {
    this.keys = keys;
    this.tieBreaker = tieBreaker;
  }

  /** The order among the members of a search; null unless it is read page by page. */
  public static @Nullable PageOrder in(Options request) {
    return request.get("sort") instanceof PageOrder order ? order : null;
  }

  /** Ends with the id: the engine would skip the hits that tie with the last of a page. */
  public static PageOrder ofCursor(SearchSpec<?> spec) {
    List<SortNode> keys = ownKeys(spec);
    FieldModel<?> id = spec.target().root().id();
    if (id == null || !FieldRules.hasDocValues(id)) {
      Checks.that(
          keys.stream().anyMatch(key -> key.by() != SortNode.By.SCORE),
          spec.target().documentClass().getSimpleName(),
          "has no sortable @Id to page by, and so no tie-breaker: call sort() before after(), with keys that no two documents share");
      return new PageOrder(keys, -1);
    }
    int given = Lists.map(keys, SortNode::name).indexOf(id.path());
    if (given >= 0) {
      return new PageOrder(keys, given);
    }
    List<SortNode> leading = keys.isEmpty() ? List.of(SCORE) : keys;
    return new PageOrder(Lists.plus(leading, SortNode.ascending(id)), leading.size());
  }

  /** The order of a walk through a snapshot, without the tie-breaker that the snapshot gives. */
  public static PageOrder ofStream(SearchSpec<?> spec) {
    List<SortNode> keys = ownKeys(spec);
    PageOrder order =
        new PageOrder(keys.isEmpty() && spec.query().scores() ? List.of(SCORE) : keys, -1);
    StreamRule.check(spec.tree(), order.keys);
    return order;
  }

  private static List<SortNode> ownKeys(SearchSpec<?> spec) {
    return Lists.map(spec.sorts(), SortDefaults::forPages);
  }

  public List<SortNode> keys() {
    return keys;
  }

  /** The keys with a snapshot's tie-breaker at their end. */
  public PageOrder then(String position) {
    return new PageOrder(
        Lists.plus(keys, SortNode.named(SortNode.By.POSITION, position)), keys.size());
  }

  /** Whether no other hit can have these sort values, each given as JSON. */
  boolean tellsApart(List<String> values) {
    return tieBreaker >= 0 && !SortValues.isMissing(keys.get(tieBreaker), values.get(tieBreaker));
  }

  /**
   * Known values of the keys as {@code search_after} takes them. Without the id's, it skips all
   * that tie.
   */
  public List<Fragment> after(List<@Nullable Object> values) {
    boolean lacksId = values.size() == keys.size() - 1 && tieBreaker == values.size();
    Checks.that(
        lacksId || values.size() == keys.size(),
        "Cursor.at",
        "needs a value for each key of "
            + keys
            + ", but has "
            + values.size()
            + ". Call sort() before after()");
    List<Fragment> json = new ArrayList<>();
    for (int i = 0; i < keys.size(); i++) {
      SortNode key = keys.get(i);
      Object value = i < values.size() ? values.get(i) : null;
      Checks.that(
          value != null || key.field() != null,
          "Cursor.at",
          "takes null only for a field, but " + key + " is none");
      json.add(value == null ? SortValues.missing(key) : SortValues.write(key, value));
    }
    return json;
  }

  @Override
  public void write(JsonOut out) {
    out.value(Fragment.array(keys));
  }
}
