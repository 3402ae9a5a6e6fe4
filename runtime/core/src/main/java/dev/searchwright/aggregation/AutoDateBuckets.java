package dev.searchwright.aggregation;

import dev.searchwright.internal.json.JsonIn;
import java.util.function.Function;

/**
 * The buckets of a date histogram whose interval the engine chose.
 *
 * @param <S> the scope of their documents
 * @param <K> the type of the dates
 */
public final class AutoDateBuckets<S, K> extends Buckets<S, K> {

  AutoDateBuckets(JsonIn in, AggregationSpec spec, Function<JsonIn, K> keys) {
    super(in, spec, keys);
  }

  /** The interval as the engine spells it, such as {@code 7d} or {@code 3M}. */
  public String interval() {
    return interval;
  }
}
