package dev.searchwright.aggregation;

import dev.searchwright.SearchException;
import dev.searchwright.internal.ResultKeys;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.Json;
import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.schema.FieldModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;

/**
 * A bucket for each of the most frequent combinations of some fields' values.
 *
 * @param <S> the scope it is valid in
 */
public final class MultiTermsAggregation<S>
    extends MultiBucketAggregation<S, Keys<S>, TermsBuckets<S, Keys<S>>, MultiTermsAggregation<S>>
    implements SizeOptions<MultiTermsAggregation<S>> {
  private final ResultKeys sources;
  private final List<Options> terms;

  private MultiTermsAggregation(AggregationSpec spec, ResultKeys sources, List<Options> terms) {
    super(spec);
    this.sources = sources;
    this.terms = terms;
  }

  static <S> MultiTermsAggregation<S> of(
      AggregationSpec spec, ResultKeys sources, List<Options> terms) {
    return new MultiTermsAggregation<>(
        spec.with("terms", Fragment.array(terms, Fragment::of)), sources, terms);
  }

  /** Counts documents without one of the fields as if they had this value there. */
  public <V> MultiTermsAggregation<S> missing(ValueAggregations<S, V> field, V value) {
    int at = sources.list().indexOf(Keys.sourceOf(sources, field));
    List<Options> changed = new ArrayList<>(terms);
    changed.set(at, Values.missing(terms.get(at), FieldModel.of(field), value));
    return of(spec, sources, changed);
  }

  /** Leaves out combinations in fewer documents. */
  public MultiTermsAggregation<S> minDocCount(int documents) {
    return AggregationPart.atLeast(this, "min_doc_count", 1, documents);
  }

  /** Adds keys to the order; most documents first by default. Attach a metric before using it. */
  @SafeVarargs
  @SuppressWarnings("varargs")
  public final MultiTermsAggregation<S> orderBy(BucketOrder<S>... keys) {
    return orderBy(Arrays.asList(keys));
  }

  /** Adds keys that are chosen at run time to the order. */
  public MultiTermsAggregation<S> orderBy(Collection<BucketOrder<S>> keys) {
    return new MultiTermsAggregation<>(spec.ordered(keys), sources, terms);
  }

  @Override
  Keys<S> key(JsonIn in) {
    return Keys.readInOrder(in.isString() ? split(in.text()) : in, sources);
  }

  /** A pipeline gives a key as one text, with bars between its values. */
  private JsonIn split(String key) {
    List<String> values = Arrays.asList(key.split("\\|", -1));
    if (values.size() != terms.size()) {
      throw new SearchException(
          "Cannot split the key \""
              + key
              + "\", as a value has a bar in it: use orderBy(…) instead");
    }
    return Json.read(Fragment.array(values, Fragment::of));
  }

  @Override
  AggregationPart<TermsBuckets<S, Keys<S>>> copy(AggregationSpec changed) {
    return new MultiTermsAggregation<S>(changed, sources, terms);
  }

  @Override
  protected TermsBuckets<S, Keys<S>> read(JsonIn in) {
    return new TermsBuckets<>(in, spec, keys());
  }
}
