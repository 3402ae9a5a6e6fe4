package dev.searchwright.internal.search;

import dev.searchwright.SearchException;
import dev.searchwright.internal.base.Lists;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.Json;
import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.internal.json.JsonOut;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.reply.ReadHit;
import dev.searchwright.internal.reply.ReadHits;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.schema.FieldRules;
import dev.searchwright.internal.tree.SearchNode;
import dev.searchwright.internal.tree.SortNode;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The {@code search_after} of a page of a cursor.
 *
 * <p>The engine skips every hit that ties with those values. Where the last hit has no id to tell
 * it from others, the page therefore starts at that hit rather than after it. It is dropped if it
 * comes alone, and a second hit with its values is an error. For this the order gets one more key,
 * which is the same for all hits, and the page starts just below it.
 */
public final class PageStart implements Fragment {
  private static final SortNode CONSTANT =
      SortNode.of(
          SortNode.By.RAW,
          null,
          "searchwright_no_such_field",
          Options.NONE.with("missing", 1).with("unmapped_type", "long"));

  /** Each sort value as JSON. */
  private final List<String> values;

  private PageStart(List<String> values) {
    this.values = values;
  }

  /** After the hit that has these sort values. */
  public static Fragment afterHit(PageOrder order, List<String> values) {
    return order.tellsApart(values) ? Fragment.array(values, Fragment::raw) : new PageStart(values);
  }

  static @Nullable PageStart in(Options request) {
    return request.get("search_after") instanceof PageStart start ? start : null;
  }

  /** How many hits a page has at most. */
  public static int size(Options request) {
    return Integer.parseInt(Objects.requireNonNullElse(request.text("size"), "10"));
  }

  /** The request with room for the hit that comes again. */
  SearchNode widen(SearchNode page) {
    return page.withSorts(Lists.plus(page.sorts(), CONSTANT))
        .with(page.options().with("size", size(page.options()) + 1L));
  }

  /** The page without the hit that came again. */
  <D> ReadHits<D> narrow(ReadHits<D> page, SearchSpec<D> spec) {
    List<ReadHit<D>> hits = page.hits();
    if (hits.size() > 1 && startsAt(hits.get(1))) {
      throw tie(spec, hits.get(0), hits.get(1));
    }
    int first = !hits.isEmpty() && startsAt(hits.get(0)) ? 1 : 0;
    return page.slice(first, first + size(spec.options()));
  }

  private boolean startsAt(ReadHit<?> hit) {
    return values.equals(valuesOf(hit, values.size()));
  }

  /** The sort values of a full page's last hit, unless it is known to tie with another. */
  public static List<String> ofLast(
      List<? extends ReadHit<?>> hits, PageOrder order, SearchSpec<?> spec) {
    int last = hits.size() - 1;
    List<String> values = valuesOf(hits.get(last), order.keys().size());
    if (!order.tellsApart(values)
        && last > 0
        && values.equals(valuesOf(hits.get(last - 1), values.size()))) {
      throw tie(spec, hits.get(last - 1), hits.get(last));
    }
    return values;
  }

  private static List<String> valuesOf(ReadHit<?> hit, int keys) {
    List<String> all = Json.read(hit.sortValues()).list(JsonIn::rawValue);
    if (all.size() < keys) {
      throw new SearchException(
          "The reply has too few sort values for document \""
              + hit.id()
              + "\": it may answer another search");
    }
    return all.subList(0, keys);
  }

  private static SearchException tie(SearchSpec<?> spec, ReadHit<?> one, ReadHit<?> other) {
    FieldModel<?> id = spec.target().root().id();
    String lack =
        id == null || !FieldRules.hasDocValues(id)
            ? spec.target().documentClass().getSimpleName()
                + " has no sortable @Id as a tie-breaker"
            : "they have no value in the tie-breaker " + id.path();
    return new SearchException(
        "Documents \""
            + one.id()
            + "\" and \""
            + other.id()
            + "\" tie at the end of a page, and "
            + lack
            + ", so the next page would skip hits. End the sort with a key that no two documents share, or use the client's stream()");
  }

  @Override
  public void write(JsonOut out) {
    out.value(Fragment.array(Lists.plus(values, "0"), Fragment::raw));
  }
}
