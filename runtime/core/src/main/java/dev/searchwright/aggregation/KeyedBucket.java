package dev.searchwright.aggregation;

import com.fasterxml.jackson.core.io.SerializedString;
import dev.searchwright.internal.ResultKeys;
import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.internal.tree.AggregationType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The documents that share a key.
 *
 * @param <S> the scope of its documents
 * @param <K> the key's type
 */
public sealed class KeyedBucket<S, K> extends Bucket<S> permits SignificantBucket {
  private static final SerializedString KEY = new SerializedString("key");
  private static final SerializedString COUNT = new SerializedString("doc_count");

  private final K key;
  private final @Nullable String keyText;

  KeyedBucket(
      K key,
      @Nullable String keyText,
      long count,
      ResultKeys children,
      @Nullable Object[] results) {
    super(count, children, results);
    this.key = key;
    this.keyText = keyText;
  }

  /** The key, as the property's own type. */
  public final K key() {
    return key;
  }

  /**
   * The key as the engine prints it, in a date histogram's format and zone. A range gives its
   * label, or its ends as in {@code 10-20} and {@code *-10}; any other key its own text.
   */
  public final String keyAsString() {
    return keyText != null ? keyText : key.toString();
  }

  @Override
  public final String toString() {
    return key + "=" + super.toString();
  }

  /** Reads the buckets of a reply, and puts ranges back in the order in which they were given. */
  static <S, K> List<KeyedBucket<S, K>> readAll(
      JsonIn in, AggregationSpec spec, Function<JsonIn, K> keys) {
    List<KeyedBucket<S, K>> buckets = new ArrayList<>();
    if (spec.type == AggregationType.FILTERS) {
      // These come as members, named by their keys.
      for (String name = in.firstMember(); name != null; name = in.nextMember()) {
        buckets.add(read(in, spec, keys, Replies.chosenKey(spec, name)));
      }
    } else {
      in.forEach(bucket -> buckets.add(read(bucket, spec, keys, null)));
    }
    if (spec.options.has("ranges") && !BucketSort.reorders(spec)) {
      IdentityHashMap<Object, Integer> positions = new IdentityHashMap<>();
      spec.keys.forEach(range -> positions.put(range, positions.size()));
      buckets.sort(Comparator.comparingInt(bucket -> positions.getOrDefault(bucket.key, 0)));
    }
    return Collections.unmodifiableList(buckets);
  }

  private static <S, K> KeyedBucket<S, K> read(
      JsonIn in, AggregationSpec spec, Function<JsonIn, K> keys, @Nullable K chosenKey) {
    ResultKeys children = spec.children;
    String from = null;
    String to = null;
    K key = chosenKey;
    String keyText = null;
    long count = -1;
    long background = -1;
    double score = 0;
    @Nullable Object[] results = children.newResults();
    int read = 0;
    for (String name = in.firstMember(KEY);
        name != null;
        name = count < 0 ? in.nextMember(COUNT) : children.nextMember(in, read)) {
      if (name.equals("key")) {
        key = keys.apply(in);
      } else if (name.equals("doc_count")) {
        count = in.longValue();
      } else if (in.isObject()) {
        // So a child may share its name with a figure of the bucket, such as "score" or "from".
        children.read(name, in, results, read++);
      } else {
        switch (name) {
          case "key_as_string" -> keyText = in.text();
          case "from_as_string" -> from = in.text();
          case "to_as_string" -> to = in.text();
          case "bg_count" -> background = in.longValue();
          case "score" -> score = in.doubleValue();
          default -> in.skip();
        }
      }
    }
    K known = in.required(key, "key");
    requireCount(in, count);
    if (!spec.keys.isEmpty() && spec.options.has("ranges")) {
      keyText = RangeLabels.of(spec, known, from, to);
    }
    return background < 0
        ? new KeyedBucket<>(known, keyText, count, children, results)
        : new SignificantBucket<>(known, count, children, results, score, background);
  }
}
