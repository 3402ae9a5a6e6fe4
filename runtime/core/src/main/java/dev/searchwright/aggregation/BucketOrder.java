package dev.searchwright.aggregation;

/**
 * One key of the order of buckets: from here, or from a metric's {@code asc()} or {@code desc()}.
 *
 * @param <S> the scope of the buckets' documents
 */
public final class BucketOrder<S> extends BucketSortKey<S> {
  BucketOrder(FigurePath<S> path, String direction) {
    super(path, direction);
  }

  /** Smallest key first, in the order of the stored values. */
  public static <S> BucketOrder<S> keyAsc() {
    return FigurePath.<S>key().asc();
  }

  /** Largest key first, in the order of the stored values. */
  public static <S> BucketOrder<S> keyDesc() {
    return FigurePath.<S>key().desc();
  }

  /** Fewest documents first. Over several shards {@code rareTerms()} is more exact. */
  public static <S> BucketOrder<S> countAsc() {
    return FigurePath.<S>count().asc();
  }

  /** Most documents first. */
  public static <S> BucketOrder<S> countDesc() {
    return FigurePath.<S>count().desc();
  }
}
