package dev.searchwright.aggregation;

import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.value.RawJson;
import java.util.Optional;
import java.util.function.Function;

/**
 * One page of a composite aggregation.
 *
 * @param <S> the scope of its documents
 */
public final class CompositePage<S> extends Buckets<S, Keys<S>> {

  CompositePage(JsonIn in, AggregationSpec spec, Function<JsonIn, Keys<S>> keys) {
    super(in, spec, keys);
  }

  /** What {@link CompositeAggregation#after} takes for the next page; empty past the last one. */
  public Optional<RawJson> afterKey() {
    return Optional.ofNullable(afterKey);
  }
}
