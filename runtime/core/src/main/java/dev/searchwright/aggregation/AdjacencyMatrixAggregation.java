package dev.searchwright.aggregation;

import dev.searchwright.internal.dialect.BucketReplies;
import dev.searchwright.internal.json.JsonIn;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Set;

/**
 * A bucket for each of some conditions and for each pair of them, unless it would be empty. A key
 * is the set of one or two conditions' keys.
 *
 * @param <S> the scope it is valid in
 * @param <K> the type of the conditions' keys
 */
public final class AdjacencyMatrixAggregation<S, K>
    extends MultiBucketAggregation<
        S, Set<K>, Buckets<S, Set<K>>, AdjacencyMatrixAggregation<S, K>> {

  AdjacencyMatrixAggregation(AggregationSpec spec) {
    super(spec);
  }

  @Override
  Set<K> key(JsonIn in) {
    Set<K> key = new LinkedHashSet<>();
    for (String position : in.text().split("&", -1)) {
      key.add(Replies.chosenKey(spec, position));
    }
    return Collections.unmodifiableSet(key);
  }

  @Override
  protected Buckets<S, Set<K>> read(JsonIn in) {
    return super.read(BucketReplies.asListed(in));
  }

  @Override
  AggregationPart<Buckets<S, Set<K>>> copy(AggregationSpec changed) {
    return new AdjacencyMatrixAggregation<S, K>(changed);
  }
}
