package dev.searchwright.aggregation;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.tree.AggregationType;
import dev.searchwright.value.GeoPoint;

/**
 * A bucket for each cell of a grid that has points, fullest first. The key is the cell's name.
 *
 * @param <S> the scope it is valid in
 */
public final class GeoGridAggregation<S>
    extends MultiBucketAggregation<S, String, Buckets<S, String>, GeoGridAggregation<S>>
    implements SizeOptions<GeoGridAggregation<S>>, MissingValue<GeoPoint, GeoGridAggregation<S>> {
  GeoGridAggregation(AggregationSpec spec) {
    super(spec);
  }

  static AggregationSpec grid(
      AggregationType type, GeoAggregations<?> field, int least, int most, int precision) {
    Checks.between(least, most, precision, "The precision of " + type);
    return AggregationSpec.of(type, field).with("precision", Fragment.of(precision));
  }

  /** Makes buckets only for the cells that touch a box. */
  public GeoGridAggregation<S> bounds(GeoPoint topLeft, GeoPoint bottomRight) {
    FieldModel<GeoPoint> field = Values.field(spec);
    Options corners =
        Options.NONE
            .with("top_left", field.operand(topLeft))
            .with("bottom_right", field.operand(bottomRight));
    Checks.that(
        topLeft.lat() > bottomRight.lat() && topLeft.lon() != bottomRight.lon(),
        "The top left corner " + topLeft,
        "must be north of the bottom right one, and at another longitude");
    return AggregationPart.set(this, "bounds", Fragment.of(corners));
  }

  @Override
  String key(JsonIn in) {
    return in.text();
  }

  @Override
  AggregationPart<Buckets<S, String>> copy(AggregationSpec changed) {
    return new GeoGridAggregation<S>(changed);
  }
}
