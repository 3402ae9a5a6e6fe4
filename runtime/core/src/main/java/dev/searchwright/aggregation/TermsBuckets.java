package dev.searchwright.aggregation;

import dev.searchwright.internal.json.JsonIn;
import java.util.OptionalLong;
import java.util.function.Function;

/**
 * The buckets of the most frequent values, with what was left out.
 *
 * @param <S> the scope of their documents
 * @param <K> the type of their keys
 */
public final class TermsBuckets<S, K> extends Buckets<S, K> {

  TermsBuckets(JsonIn in, AggregationSpec spec, Function<JsonIn, K> keys) {
    super(in, spec, keys);
  }

  /** The total count of the buckets that were not returned. */
  public long otherCount() {
    return otherCount;
  }

  /**
   * How far a count may be too low, as shards send only their top. Empty if there is no limit, and
   * so whole buckets may be missing.
   */
  public OptionalLong errorBound() {
    return errorBound < 0 ? OptionalLong.empty() : OptionalLong.of(errorBound);
  }
}
