package dev.searchwright.aggregation;

/**
 * A figure that is measured on a bucket's own documents, so that buckets can be ordered by it.
 *
 * @param <S> the scope of the buckets' documents
 */
public interface Measure<S> extends Figure<S> {
  /** Smallest first, for {@code orderBy} or {@link Aggregations#bucketSort}. */
  @Override
  default BucketOrder<S> asc() {
    return new BucketOrder<>(FigurePath.of(this), "asc");
  }

  /** Largest first, for {@code orderBy} or {@link Aggregations#bucketSort}. */
  @Override
  default BucketOrder<S> desc() {
    return new BucketOrder<>(FigurePath.of(this), "desc");
  }
}
