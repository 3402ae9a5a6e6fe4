package dev.searchwright.field;

import dev.searchwright.aggregation.GeoAggregations;
import dev.searchwright.query.DistanceSortable;
import dev.searchwright.query.GeoPointQueries;
import dev.searchwright.value.GeoPoint;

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
