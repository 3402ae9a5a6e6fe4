package dev.searchwright.search;

import dev.searchwright.aggregation.Aggregations;
import dev.searchwright.aggregation.Bucket;
import dev.searchwright.aggregation.SingleBucketAggregation;
import dev.searchwright.internal.DslValue;
import dev.searchwright.internal.ResultKey;
import dev.searchwright.internal.ResultKeys;
import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.base.Lists;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.JsonOut;
import dev.searchwright.internal.search.SearchReply;
import dev.searchwright.internal.search.Searches;
import dev.searchwright.query.Queries;
import dev.searchwright.query.Query;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * The facets of one page of results. The hits obey all their ticks, and each facet's counts obey
 * all but its own, so that ticking one brand leaves the others on show.
 *
 * <pre>{@code
 * var brand = Facet.of(PRODUCT.brand, Set.of(Brand.ACME));
 * var facets = Facets.of(brand, Facet.of(PRODUCT.tags, tickedTags));
 * var result = client.search(facets.applyTo(PRODUCT.search()));
 * List<FacetValue<Brand>> boxes = facets.get(result, brand);
 * }</pre>
 *
 * @param <D> the document class
 */
public final class Facets<D> extends DslValue {
  private final List<Facet<D, ?>> facets;
  private final List<SingleBucketAggregation<D, D>> counters = new ArrayList<>();

  private Facets(List<Facet<D, ?>> facets) {
    this.facets = facets;
    for (Facet<D, ?> facet : facets) {
      List<Facet<D, ?>> others = new ArrayList<>(facets);
      others.remove(facet);
      counters.add(facet.counter(conditions(others)));
    }
  }

  /** These facets together. */
  @SafeVarargs
  @SuppressWarnings("varargs")
  public static <D> Facets<D> of(Facet<D, ?>... facets) {
    return of(Arrays.asList(facets));
  }

  /** These facets together. */
  public static <D> Facets<D> of(Collection<? extends Facet<D, ?>> facets) {
    Set<Facet<D, ?>> distinct = new LinkedHashSet<>(Checks.present(facets, "The facets"));
    return new Facets<>(Lists.map(distinct, facet -> Checks.present(facet, "A facet")));
  }

  /**
   * The search with the ticks as its post filter, and with the aggregation that counts. The counts
   * obey any post filter that the search has by now.
   */
  public Search<D> applyTo(Search<D> search) {
    Query<D> earlier = Searches.spec(Checks.present(search, "The search")).postFilter();
    return search
        .postFilter(conditions(facets))
        .aggregate(Aggregations.filter(earlier).with(counters).named(name()));
  }

  /**
   * The boxes of one facet, from the result of a search that {@link #applyTo} gave: a field's most
   * frequent values and then any other that is ticked, or all the choices in their order.
   */
  public <K> List<FacetValue<K>> get(SearchResult<D> result, Facet<D, K> facet) {
    int at = facets.indexOf(Checks.present(facet, "The facet"));
    Checks.that(at >= 0, "The facet", "is not one of these: pass it to Facets.of(…)");
    SearchReply<D> reply = Checks.present(result, "The result").reply;
    ResultKeys parts = reply.spec().aggregations();
    for (ResultKey<?> part : parts.list()) {
      if (parts.nameOf(part).equals(name())) {
        @SuppressWarnings("unchecked") // It is what applyTo gave that name.
        Bucket<D> all = (Bucket<D>) reply.aggregation(part);
        return facet.values(all.get(counters.get(at)));
      }
    }
    throw new IllegalArgumentException(
        "The result lacks these facets: pass its search through applyTo(…)");
  }

  /** By which the counts are found again, whatever post filter they were given. */
  private String name() {
    return "facets_" + Integer.toHexString(hashCode());
  }

  private static <D> Query<D> conditions(List<Facet<D, ?>> facets) {
    Query<D> all = Queries.absent();
    for (Facet<D, ?> facet : facets) {
      all = all.and(facet.condition);
    }
    return all;
  }

  @Override
  protected String qualifier() {
    return Lists.map(facets, Facet::qualifier).toString();
  }

  @Override
  protected void write(JsonOut out) {
    out.value(Fragment.array(facets, Fragment::of));
  }
}
