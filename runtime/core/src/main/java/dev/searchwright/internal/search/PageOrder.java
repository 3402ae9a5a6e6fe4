package dev.searchwright.internal.search;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.base.Lists;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.Json;
import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.internal.json.JsonOut;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.schema.FieldRules;
import dev.searchwright.query.Query;
import dev.searchwright.query.Sort;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The {@code sort} of a search that is read page by page, which takes the place of its own keys.
 */
public final class PageOrder implements Fragment {
  private static final Set<String> COMPUTED = Set.of("_score", "_doc", "_script", "_geo_distance");

  private final List<Fragment> keys = new ArrayList<>();
  private final List<String> names = new ArrayList<>();

  private PageOrder(SearchSpec<?> spec) {
    for (Sort<?> sort : spec.sorts()) {
      JsonIn in = Json.read(sort.toString());
      String field = Objects.requireNonNull(in.firstMember());
      String options = in.rawValue();
      // Unless the default place of missing values is said outright, OpenSearch skips a segment
      // whose values all lie before the cursor, and with it the hits that have no value.
      if (!COMPUTED.contains(field)
          && Json.read(options).member("missing", JsonIn::rawValue) == null) {
        options = options.substring(0, options.length() - 1) + ",\"missing\":\"_last\"}";
      }
      add(field, Fragment.of(Options.NONE.with(field, Fragment.raw(options))));
    }
  }

  /** The order among the members of a search; null unless it is read page by page. */
  public static @Nullable PageOrder in(Options request) {
    return request.get("sort") instanceof PageOrder order ? order : null;
  }

  /** Ends with the id: the engine would skip the hits that tie with the last of a page. */
  public static PageOrder ofCursor(SearchSpec<?> spec) {
    PageOrder order = new PageOrder(spec);
    FieldModel<?> id = spec.target().root().id();
    if (id == null || !FieldRules.hasDocValues(id)) {
      Checks.that(
          Collections.frequency(order.names, "_score") < order.size(),
          spec.target().documentClass().getSimpleName(),
          "has no sortable @Id to page by: call sort() before after(), with keys that no two documents share");
    } else if (!order.names.contains(id.path())) {
      if (order.keys.isEmpty()) {
        order.add("_score", Fragment.of("_score"));
      }
      order.add(id.path(), Fragment.of(Options.NONE.with(id.path(), "asc")));
    }
    return order;
  }

  /** The order of a walk through a snapshot, without the tie-breaker that the snapshot gives. */
  public static PageOrder ofStream(SearchSpec<?> spec) {
    PageOrder order = new PageOrder(spec);
    if (order.keys.isEmpty() && !spec.query().unscored().equals(spec.query())) {
      order.add("_score", Fragment.of("_score"));
    }
    order.requireSteady(spec.query());
    return order;
  }

  private void add(String name, Fragment key) {
    names.add(name);
    keys.add(key);
  }

  /** Refuses to page by a score that changes from one request to the next. */
  public void requireSteady(Query<?> query) {
    // Quotes within a JSON string are escaped, so a user's text cannot look like these members.
    String json = names.contains("_score") ? query.toString() : "";
    Checks.that(
        !json.contains("\"random_score\":{}") && !json.contains("\"origin\":\"now"),
        "Pages in the order of a score that changes",
        "would repeat and skip hits: give random() a seed, and a fixed date instead of DateMath.now() as an origin");
  }

  /** The number of keys. */
  public int size() {
    return keys.size();
  }

  /** The keys with one more at their end. */
  public Fragment then(String tieBreaker) {
    return Fragment.array(Lists.plus(keys, Fragment.of(tieBreaker)));
  }

  @Override
  public void write(JsonOut out) {
    out.value(Fragment.array(keys));
  }
}
