package dev.searchwright.aggregation;

import dev.searchwright.internal.ResultKeys;
import org.jspecify.annotations.Nullable;

/**
 * The documents with a value that is more frequent among them than in the background.
 *
 * @param <S> the scope of its documents
 * @param <K> the value's type
 */
public final class SignificantBucket<S, K> extends KeyedBucket<S, K> {
  private final double score;
  private final long backgroundCount;

  SignificantBucket(
      K key,
      long count,
      ResultKeys children,
      @Nullable Object[] results,
      double score,
      long backgroundCount) {
    super(key, null, count, children, results);
    this.score = score;
    this.backgroundCount = backgroundCount;
  }

  /** How much the value stands out. Scores compare only within one result. */
  public double score() {
    return score;
  }

  /** The number of documents in the background that have the value. */
  public long backgroundCount() {
    return backgroundCount;
  }
}
