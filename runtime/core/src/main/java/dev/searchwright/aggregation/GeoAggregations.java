package dev.searchwright.aggregation;

import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.schema.HasModel;
import dev.searchwright.internal.tree.AggregationType;
import dev.searchwright.value.Distance;
import dev.searchwright.value.GeoPoint;
import dev.searchwright.value.Range;
import java.util.Collection;
import java.util.Optional;

/**
 * Aggregations on points.
 *
 * @param <S> the field's scope
 */
public interface GeoAggregations<S> extends HasModel<GeoPoint> {
  /** The smallest box around the points; empty if there are none. */
  default GeoBoundsAggregation<S> geoBounds() {
    return new GeoBoundsAggregation<>(AggregationSpec.of(AggregationType.GEO_BOUNDS, this));
  }

  /** The mean of the points' coordinates; empty if there are none. */
  default PlainAggregation<S, Optional<GeoPoint>> geoCentroid() {
    return new PlainAggregation<>(
        AggregationSpec.of(AggregationType.GEO_CENTROID, this),
        in -> Replies.point(Replies.numbers(in), "location"));
  }

  /** A bucket for each ring: {@link Range#lt}, {@link Range#halfOpen} or {@link Range#gte}. */
  default RangeAggregation<S, GeoPoint, Range<Distance>> geoDistance(
      GeoPoint origin, Collection<Range<Distance>> rings) {
    return RangeAggregation.of(
        AggregationSpec.of(AggregationType.GEO_DISTANCE, this)
            .with("origin", FieldModel.of(this).operand(origin)),
        rings,
        end -> Fragment.of(end.toMeters()));
  }

  /** A bucket for each cell with a geohash of this length, from 1 to 12. */
  default GeoGridAggregation<S> geohashGrid(int precision) {
    return new GeoGridAggregation<>(
        GeoGridAggregation.grid(AggregationType.GEOHASH_GRID, this, 1, 12, precision));
  }

  /** A bucket for each map tile {@code zoom/x/y} at this zoom, from 0 to 29. */
  default GeoGridAggregation<S> geotileGrid(int zoom) {
    return new GeoGridAggregation<>(
        GeoGridAggregation.grid(AggregationType.GEOTILE_GRID, this, 0, 29, zoom));
  }
}
