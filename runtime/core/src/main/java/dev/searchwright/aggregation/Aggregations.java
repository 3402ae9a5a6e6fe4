package dev.searchwright.aggregation;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.base.Lists;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.schema.FieldRules;
import dev.searchwright.internal.tree.AggregationType;
import dev.searchwright.query.Query;
import dev.searchwright.value.Script;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * The aggregations that are built from conditions, from several fields or from other aggregations.
 * Those on one field start from its descriptor, and those on a whole scope from {@link
 * ScopeAggregations}.
 *
 * <pre>{@code
 * var avgPrice = PRODUCT.price.avg();
 * var onSale = Aggregations.filter(PRODUCT.tags.eq("sale")).with(avgPrice);
 * var result = client.search(PRODUCT.search().aggregate(onSale));
 * OptionalDouble average = result.get(onSale).get(avgPrice);
 * }</pre>
 */
public final class Aggregations {
  private Aggregations() {}

  /** One bucket of the documents that meet a condition. An absent condition passes all. */
  public static <S> SingleBucketAggregation<S, S> filter(Query<S> condition) {
    return new SingleBucketAggregation<>(
        AggregationSpec.of(AggregationType.FILTER).withOuter("filter", of(condition)));
  }

  /** A bucket for each condition, with its key, in the map's order. */
  public static <S, K> FiltersAggregation<S, K> filters(Map<K, ? extends Query<S>> conditions) {
    return new FiltersAggregation<>(byPosition(AggregationType.FILTERS, conditions));
  }

  /** A bucket for each condition and for each pair of them, unless it would be empty. */
  public static <S, K> AdjacencyMatrixAggregation<S, K> adjacencyMatrix(
      Map<K, ? extends Query<S>> conditions) {
    return new AdjacencyMatrixAggregation<>(
        byPosition(AggregationType.ADJACENCY_MATRIX, conditions));
  }

  /** A bucket for each of the most frequent combinations of two or more fields' values. */
  @SafeVarargs
  @SuppressWarnings("varargs")
  public static <S> MultiTermsAggregation<S> multiTerms(
      ValueAggregations<S, ?> first,
      ValueAggregations<S, ?> second,
      ValueAggregations<S, ?>... more) {
    return multiTerms(
        Lists.<ValueAggregations<S, ?>>prepend(first, Lists.prepend(second, Arrays.asList(more))));
  }

  /** The same for two or more fields that are chosen at run time. */
  public static <S> MultiTermsAggregation<S> multiTerms(
      Collection<? extends ValueAggregations<S, ?>> fields) {
    Checks.atLeast(
        2, Checks.present(fields, "The fields").size(), "The number of fields of multi_terms");
    List<KeySource<S, ?>> sources = new ArrayList<>();
    List<Options> terms = new ArrayList<>();
    for (ValueAggregations<S, ?> field : fields) {
      terms.add(Values.source(field));
      sources.add(field.termsSource());
    }
    return MultiTermsAggregation.of(
        AggregationSpec.of(AggregationType.MULTI_TERMS),
        KeySource.all(sources, terms.size(), "multi_terms"),
        terms);
  }

  /** A bucket for every combination of the sources' values, a page at a time. */
  @SafeVarargs
  @SuppressWarnings("varargs")
  public static <S> CompositeAggregation<S> composite(
      KeySource<S, ?> first, KeySource<S, ?>... more) {
    return composite(Lists.<KeySource<S, ?>>prepend(first, Arrays.asList(more)));
  }

  /** A bucket for every combination of one or more sources' values, a page at a time. */
  public static <S> CompositeAggregation<S> composite(
      Collection<? extends KeySource<S, ?>> sources) {
    return CompositeAggregation.of(
        KeySource.all(
            new ArrayList<KeySource<S, ?>>(Checks.present(sources, "The sources")),
            1,
            "composite"));
  }

  /** The spread of some fields' numbers, and how they vary together. */
  @SafeVarargs
  @SuppressWarnings("varargs")
  public static <S> PlainAggregation<S, MatrixStats<S>> matrixStats(
      NumberAggregations<S, ?> first, NumberAggregations<S, ?>... more) {
    return matrixStats(Lists.<NumberAggregations<S, ?>>prepend(first, Arrays.asList(more)));
  }

  /** The same for one or more fields that are chosen at run time. */
  public static <S> PlainAggregation<S, MatrixStats<S>> matrixStats(
      Collection<? extends NumberAggregations<S, ?>> fields) {
    Checks.atLeast(
        1, Checks.present(fields, "The fields").size(), "The number of fields of matrix_stats");
    Set<String> paths = new LinkedHashSet<>();
    for (NumberAggregations<S, ?> field : fields) {
      Checks.that(!(field instanceof ScriptSource), "matrix_stats", "takes fields, not scripts");
      paths.add(FieldRules.requireMapped(FieldModel.of(field), "matrixStats").path());
    }
    return new PlainAggregation<>(
        AggregationSpec.of(AggregationType.MATRIX_STATS)
            .with("fields", Fragment.array(paths, Fragment::of)),
        in -> new MatrixStats<>(in, paths));
  }

  /** A figure for each bucket from a script, which reads each input as {@code params.name}. */
  public static <S> BucketScript<S> bucketScript(
      Script script, Map<String, ? extends Figure<S>> inputs) {
    return new BucketScript<>(scripted(AggregationType.BUCKET_SCRIPT, script, inputs));
  }

  /**
   * Keeps the buckets for which a script is true. It reads each input as {@code params.name}, which
   * is NaN or null in a bucket that lacks the figure.
   */
  public static <S> BucketSelector<S> bucketSelector(
      Script script, Map<String, ? extends Figure<S>> inputs) {
    return new BucketSelector<>(scripted(AggregationType.BUCKET_SELECTOR, script, inputs));
  }

  /**
   * Sorts the buckets that its parent returns, and can cut them to a page. Where no key is a
   * figure, name the scope: {@code Aggregations.<Product>bucketSort().from(10).size(5)}.
   */
  @SafeVarargs
  @SuppressWarnings("varargs")
  public static <S> BucketSort<S> bucketSort(BucketSortKey<S>... keys) {
    return bucketSort(Arrays.asList(keys));
  }

  /** The same for keys that are chosen at run time. */
  public static <S> BucketSort<S> bucketSort(Collection<? extends BucketSortKey<S>> keys) {
    return new BucketSort<>(AggregationSpec.of(AggregationType.BUCKET_SORT).ordered(keys));
  }

  private static AggregationSpec scripted(
      AggregationType type, Script script, Map<String, ? extends Figure<?>> inputs) {
    Checks.that(!Checks.present(inputs, "The inputs").isEmpty(), type.toString(), "needs an input");
    Map<String, FigurePath<?>> paths = new TreeMap<>();
    for (Map.Entry<String, ? extends Figure<?>> input : inputs.entrySet()) {
      paths.put(
          Checks.notBlank(input.getKey(), "The name of an input"), FigurePath.of(input.getValue()));
    }
    return AggregationSpec.of(type).with(Options.NONE.with("script", script)).withInputs(paths);
  }

  /** The engines sort conditions by name, so the positions that name them are of one length. */
  private static AggregationSpec byPosition(
      AggregationType type, Map<?, ? extends Query<?>> conditions) {
    Checks.that(
        !Checks.present(conditions, "The conditions").isEmpty(),
        "The conditions",
        "must not be empty: with none, leave the aggregation out");
    List<Object> keys = new ArrayList<>();
    List<Fragment> filters = new ArrayList<>();
    for (Map.Entry<?, ? extends Query<?>> condition : conditions.entrySet()) {
      keys.add(Checks.present(condition.getKey(), "The key of a condition"));
      filters.add(of(condition.getValue()));
    }
    String name = "%0" + Integer.toString(keys.size()).length() + "d";
    Options named = Options.NONE;
    // From the last, as options are quickest to add at the front.
    for (int i = keys.size() - 1; i >= 0; i--) {
      named = named.with(String.format(Locale.ROOT, name, i), filters.get(i));
    }
    return AggregationSpec.of(type).with("filters", Fragment.of(named)).withKeys(keys);
  }

  private static Fragment of(Query<?> condition) {
    return Fragment.of(Checks.present(condition, "A condition"));
  }
}
