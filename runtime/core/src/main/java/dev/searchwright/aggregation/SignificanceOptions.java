package dev.searchwright.aggregation;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.query.Query;

/**
 * The options of the aggregations that find values which stand out from a background.
 *
 * @param <S> the scope the aggregation is valid in
 * @param <V> the Java type of the values
 * @param <A> the aggregation's class
 */
public interface SignificanceOptions<S, V, A> extends SizeOptions<A>, IncludeRegexpOptions<V, A> {
  /** Leaves out values in fewer documents than this; 3 by default. */
  default A minDocCount(int documents) {
    return AggregationPart.atLeast(this, "min_doc_count", 0, documents);
  }

  /** Compares with the documents that match, instead of the whole index. */
  default A backgroundFilter(Query<S> background) {
    return AggregationPart.set(
        this, "background_filter", Fragment.of(Checks.present(background, "The background")));
  }
}
