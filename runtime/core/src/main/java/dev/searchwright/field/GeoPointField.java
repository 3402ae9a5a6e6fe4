package dev.searchwright.field;

import dev.searchwright.aggregation.GeoAggregations;
import dev.searchwright.aggregation.RangeAggregation;
import dev.searchwright.internal.base.Lists;
import dev.searchwright.query.DistanceSortable;
import dev.searchwright.query.GeoPointQueries;
import dev.searchwright.value.Distance;
import dev.searchwright.value.GeoPoint;
import dev.searchwright.value.Range;
import java.util.Arrays;

/**
 * A {@code geo_point}.
 *
 * @param <S> its scope
 */
public class GeoPointField<S> extends Descriptor<S, GeoPoint>
    implements GeoPointQueries<S>, DistanceSortable<S>, GeoAggregations<S> {
  /** For generated code. */
  public GeoPointField(Declaration declaration) {
    super(declaration);
  }

  /** A bucket for each of these rings around a point. */
  @SafeVarargs
  @SuppressWarnings("varargs")
  public final RangeAggregation<S, GeoPoint, Range<Distance>> geoDistance(
      GeoPoint origin, Range<Distance> first, Range<Distance>... more) {
    return geoDistance(origin, Lists.prepend(first, Arrays.asList(more)));
  }

  /**
   * The same without doc values: it can be searched, but not sorted or aggregated.
   *
   * @param <S> its scope
   */
  public static class SearchOnly<S> extends Descriptor<S, GeoPoint> implements GeoPointQueries<S> {
    /** For generated code. */
    public SearchOnly(Declaration declaration) {
      super(declaration);
    }
  }
}
