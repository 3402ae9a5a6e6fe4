package dev.searchwright.search;

import dev.searchwright.aggregation.Aggregation;
import dev.searchwright.aggregation.Aggregations;
import dev.searchwright.aggregation.Bucket;
import dev.searchwright.aggregation.Buckets;
import dev.searchwright.aggregation.FiltersAggregation;
import dev.searchwright.aggregation.KeyedBucket;
import dev.searchwright.aggregation.SingleBucketAggregation;
import dev.searchwright.aggregation.TermsAggregation;
import dev.searchwright.aggregation.ValueAggregations;
import dev.searchwright.internal.DslValue;
import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.base.Lists;
import dev.searchwright.internal.json.JsonOut;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.schema.MappingType;
import dev.searchwright.query.ExactQueries;
import dev.searchwright.query.Queries;
import dev.searchwright.query.Query;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * One group of tick boxes, with those that are ticked. A document must match any one of them, and
 * with none ticked every document does. {@link Facets} puts the groups on a search.
 *
 * @param <D> the document class
 * @param <K> the type of the values
 */
public final class Facet<D, K> extends DslValue {
  private static final int DEFAULT_SIZE = 10;

  final Query<D> condition;
  private final List<K> ticked;
  private final List<Aggregation<D, ? extends Buckets<D, K>>> counters;

  private Facet(
      Query<D> anyTicked, List<K> ticked, List<Aggregation<D, ? extends Buckets<D, K>>> counters) {
    this.condition = ticked.isEmpty() ? Queries.absent() : anyTicked;
    this.ticked = ticked;
    this.counters = counters;
  }

  /** A box for each of a field's ten most frequent values, and for each that is ticked. */
  public static <D, V, F extends ExactQueries<D, V> & ValueAggregations<D, V>> Facet<D, V> of(
      F field, Collection<? extends V> ticked) {
    return of(field, ticked, DEFAULT_SIZE);
  }

  /** A box for each of so many of a field's most frequent values, and for each that is ticked. */
  public static <D, V, F extends ExactQueries<D, V> & ValueAggregations<D, V>> Facet<D, V> of(
      F field, Collection<? extends V> ticked, int size) {
    TermsAggregation<D, V> terms = Checks.present(field, "The field").terms();
    FieldModel<V> model = FieldModel.of(field);
    Checks.that(
        model.type() != MappingType.DATE_NANOS,
        model.path(),
        "has nanoseconds, and aggregations count milliseconds: use Facet.ofChoices");
    List<V> values = distinct(ticked);
    return new Facet<>(
        field.in(values),
        values,
        values.isEmpty()
            ? List.of(terms.size(size))
            : List.of(terms.size(size), tickCounter(field, values)));
  }

  /**
   * Where only the engine knows the form in which a value is indexed, each is counted by a
   * condition.
   */
  private static <D, V, F extends ExactQueries<D, V> & ValueAggregations<D, V>>
      Aggregation<D, ? extends Buckets<D, V>> tickCounter(F field, List<V> values) {
    FieldModel<V> model = FieldModel.of(field);
    if (model.type() != MappingType.HALF_FLOAT && !model.parameters().has("normalizer")) {
      return field.terms().include(values).size(values.size());
    }
    Map<V, Query<D>> each = new LinkedHashMap<>();
    values.forEach(value -> each.put(value, field.eq(value)));
    return Aggregations.filters(each);
  }

  /** A box for each condition, such as a band of prices, in the map's order. */
  public static <D, K> Facet<D, K> ofChoices(
      Map<K, ? extends Query<D>> choices, Collection<? extends K> ticked) {
    FiltersAggregation<D, K> filters = Aggregations.filters(choices);
    List<K> keys = distinct(ticked);
    List<Query<D>> conditions = new ArrayList<>();
    for (K key : keys) {
      Query<D> choice = choices.get(key);
      if (choice == null) {
        throw new IllegalArgumentException(
            key + " is ticked, but is not one of the choices " + choices.keySet());
      }
      // An absent choice is counted as all documents, so it must select them too.
      conditions.add(choice.isAbsent() ? Queries.matchAll() : choice);
    }
    return new Facet<>(Queries.anyOf(conditions), keys, List.of(filters));
  }

  private static <K> List<K> distinct(Collection<? extends K> ticked) {
    Set<K> values = new LinkedHashSet<>(Checks.present(ticked, "The ticked values"));
    return Lists.map(values, value -> Checks.present(value, "A ticked value"));
  }

  /** What counts this facet's values among the documents that meet a condition. */
  SingleBucketAggregation<D, D> counter(Query<D> among) {
    return Aggregations.filter(among).with(counters);
  }

  List<FacetValue<K>> values(Bucket<D> bucket) {
    Map<K, FacetValue<K>> boxes = new LinkedHashMap<>();
    for (KeyedBucket<D, K> each : bucket.get(counters.get(0)).buckets()) {
      boxes.put(each.key(), new FacetValue<>(each.key(), each.count(), false));
    }
    // A ticked value's own count is exact, even where the top values' counts are not.
    Buckets<D, K> exact = bucket.get(counters.get(counters.size() - 1));
    for (K value : ticked) {
      KeyedBucket<D, K> found = exact.bucket(value).orElse(null);
      K key = found == null ? value : found.key();
      boxes.put(key, new FacetValue<>(key, found == null ? 0 : found.count(), true));
    }
    return List.copyOf(boxes.values());
  }

  @Override
  protected String qualifier() {
    return ticked + " " + counters.hashCode();
  }

  @Override
  protected void write(JsonOut out) {
    out.value(counter(condition));
  }
}
