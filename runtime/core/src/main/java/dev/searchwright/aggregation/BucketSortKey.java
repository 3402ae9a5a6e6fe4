package dev.searchwright.aggregation;

import dev.searchwright.internal.DslValue;
import dev.searchwright.internal.ResultKeys;
import dev.searchwright.internal.json.JsonOut;

/**
 * One key of {@link Aggregations#bucketSort}. Unlike {@code orderBy}, that can sort by a pipeline.
 *
 * @param <S> the scope of the buckets' documents
 */
public sealed class BucketSortKey<S> extends DslValue permits BucketOrder {
  final FigurePath<S> path;
  final String direction;

  BucketSortKey(FigurePath<S> path, String direction) {
    this.path = path;
    this.direction = direction;
  }

  @Override
  protected final String qualifier() {
    return path.qualifier();
  }

  @Override
  protected final void write(JsonOut out) {
    out.begin().put(path.text(ResultKeys.NONE), direction).end();
  }
}
