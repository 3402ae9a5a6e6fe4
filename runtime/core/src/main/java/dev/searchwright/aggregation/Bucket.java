package dev.searchwright.aggregation;

import dev.searchwright.internal.ResultKeys;
import dev.searchwright.internal.json.JsonIn;
import java.util.Arrays;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * A set of documents, with the results of the aggregations under it.
 *
 * @param <S> the scope of its documents
 */
public sealed class Bucket<S> permits KeyedBucket {
  private final long count;
  private final ResultKeys children;
  private final @Nullable Object[] results;

  Bucket(long count, ResultKeys children, @Nullable Object[] results) {
    this.count = count;
    this.children = children;
    this.results = results;
  }

  /** The number of documents in it. */
  public final long count() {
    return count;
  }

  /** The result of an aggregation that was attached under this bucket's. */
  public final <R> R get(Aggregation<S, R> aggregation) {
    return children.result(aggregation, results);
  }

  /** The figure of a pipeline that was attached under this bucket's; empty where it has none. */
  public final OptionalDouble get(SeriesPipeline<S> pipeline) {
    return children.result(pipeline, results);
  }

  /** The figure of a script that was attached under this bucket's; empty where it has none. */
  public final OptionalDouble get(BucketScript<S> script) {
    return children.result(script, results);
  }

  @Override
  public String toString() {
    return results.length == 0 ? Long.toString(count) : count + " " + Arrays.toString(results);
  }

  static <S> Bucket<S> read(JsonIn in, ResultKeys children) {
    long count = -1;
    @Nullable Object[] results = children.newResults();
    for (String name = in.firstMember(); name != null; name = in.nextMember()) {
      if (name.equals("doc_count")) {
        count = in.longValue();
      } else {
        children.read(name, in, results);
      }
    }
    requireCount(in, count);
    return new Bucket<>(count, children, results);
  }

  /** A count that was not read is negative. */
  static void requireCount(JsonIn in, long count) {
    if (count < 0) {
      in.required(null, "doc_count");
    }
  }
}
