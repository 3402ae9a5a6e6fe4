package dev.searchwright.aggregation;

import com.fasterxml.jackson.core.io.SerializedString;
import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.dialect.BucketReplies;
import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.value.RawJson;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The buckets of an aggregation.
 *
 * @param <S> the scope of their documents
 * @param <K> the type of their keys
 */
public sealed class Buckets<S, K> permits TermsBuckets, AutoDateBuckets, CompositePage {
  /** The members of the commonest result, that of {@code terms}, in the engines' order. */
  private static final SerializedString[] USUAL = {
    new SerializedString("doc_count_error_upper_bound"),
    new SerializedString("sum_other_doc_count"),
    new SerializedString("buckets")
  };

  private final List<KeyedBucket<S, K>> buckets;
  private final AggregationSpec spec;
  private final Function<JsonIn, K> keys;

  // A race only makes the same map twice.
  private volatile @Nullable Map<K, KeyedBucket<S, K>> byKey;

  // The members that only some types of aggregation have, for their results to show.
  final long otherCount;
  final long errorBound;
  final long count;
  final long backgroundCount;
  final String interval;
  final @Nullable RawJson afterKey;

  Buckets(JsonIn in, AggregationSpec spec, Function<JsonIn, K> keys) {
    List<KeyedBucket<S, K>> found = null;
    long other = 0;
    long error = 0;
    long examined = 0;
    long background = 0;
    String unit = "";
    RawJson after = null;
    boolean uncut = false;
    int at = 0;
    for (String name = in.memberAt(at, USUAL); name != null; name = in.memberAt(++at, USUAL)) {
      switch (name) {
        case "buckets" -> found = KeyedBucket.readAll(in, spec, keys);
        case "sum_other_doc_count" -> other = in.longValue();
        case "doc_count_error_upper_bound" -> error = in.longValue();
        case "doc_count" -> examined = in.longValue();
        case "bg_count" -> background = in.longValue();
        case "interval" -> unit = in.text();
        case "after_key" -> after = Replies.raw(in);
        case "meta" -> uncut = BucketReplies.isUncut(in);
        default -> in.skip();
      }
    }
    Surplus.requireAllTerms(spec, other);
    List<KeyedBucket<S, K>> all = Surplus.qualifying(in.required(found, "buckets"), spec, uncut);
    int size = uncut ? Surplus.size(spec, all.size()) : all.size();
    this.buckets = uncut ? all.subList(0, size) : all;
    this.spec = spec;
    this.keys = keys;
    this.otherCount =
        uncut ? other + all.stream().skip(size).mapToLong(Bucket::count).sum() : other;
    this.errorBound = Surplus.mayLackBuckets(spec, other) ? -1 : error;
    this.count = examined;
    this.backgroundCount = background;
    this.interval = unit;
    this.afterKey = after;
  }

  /** The buckets, in order. */
  public final List<KeyedBucket<S, K>> buckets() {
    return buckets;
  }

  /**
   * The bucket with this key, if it was returned. Numbers and dates are compared as the engine
   * compares them, so {@code 1.10} finds {@code 1.1}.
   */
  public final Optional<KeyedBucket<S, K>> bucket(K key) {
    Checks.present(key, "The key");
    K wanted = spec.hasValueKeys() ? Values.asKey(Values.field(spec), key, keys) : key;
    return Optional.ofNullable(byKey().get(wanted));
  }

  private Map<K, KeyedBucket<S, K>> byKey() {
    Map<K, KeyedBucket<S, K>> known = byKey;
    if (known == null) {
      known = new HashMap<>();
      for (KeyedBucket<S, K> bucket : buckets) {
        known.putIfAbsent(bucket.key(), bucket);
      }
      byKey = known;
    }
    return known;
  }

  /** The number of documents for each key, in the buckets' order. */
  public final Map<K, Long> counts() {
    Map<K, Long> counts = new LinkedHashMap<>();
    for (KeyedBucket<S, K> bucket : buckets) {
      counts.put(bucket.key(), counts.getOrDefault(bucket.key(), 0L) + bucket.count());
    }
    return Collections.unmodifiableMap(counts);
  }

  @Override
  public final String toString() {
    return buckets.toString();
  }
}
