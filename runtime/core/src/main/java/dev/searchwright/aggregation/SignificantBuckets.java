package dev.searchwright.aggregation;

import dev.searchwright.internal.json.JsonIn;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * The values that stand out from a background.
 *
 * @param <S> the scope of the documents
 * @param <K> the type of the values
 */
public final class SignificantBuckets<S, K> {
  private final List<SignificantBucket<S, K>> buckets;
  private final Buckets<S, K> reply;

  SignificantBuckets(JsonIn in, AggregationSpec spec, Function<JsonIn, K> keys) {
    this.reply = new Buckets<>(in, spec, keys);
    List<SignificantBucket<S, K>> found = new ArrayList<>();
    for (KeyedBucket<S, K> bucket : reply.buckets()) {
      found.add(
          in.required(bucket instanceof SignificantBucket<S, K> one ? one : null, "bg_count"));
    }
    this.buckets = List.copyOf(found);
  }

  /** A bucket for each value, highest score first. */
  public List<SignificantBucket<S, K>> buckets() {
    return buckets;
  }

  /** The bucket with this key, if it was returned. */
  public Optional<SignificantBucket<S, K>> bucket(K key) {
    return reply.bucket(key).map(found -> (SignificantBucket<S, K>) found);
  }

  /** The number of documents for each key, in the buckets' order. */
  public Map<K, Long> counts() {
    return reply.counts();
  }

  /** The number of documents that were examined. */
  public long count() {
    return reply.count;
  }

  /** The number of documents in the background. */
  public long backgroundCount() {
    return reply.backgroundCount;
  }

  @Override
  public String toString() {
    return reply.toString();
  }
}
