package dev.searchwright.query;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.tree.OperandNode;
import dev.searchwright.internal.tree.QueryType;
import dev.searchwright.value.Distance;
import dev.searchwright.value.GeoPoint;
import dev.searchwright.value.GeoShape;

/**
 * Queries on points. On a list, one matching point is enough.
 *
 * @param <S> the field's scope
 */
public interface GeoPointQueries<S> extends Searchable<S, GeoPoint> {
  /** Matches points at most this far from a center. */
  default GeoQuery<S> withinDistance(GeoPoint center, Distance distance) {
    Checks.that(
        !path().equals("distance"),
        path() + ":",
        "the engine would read this name as an option of the query. Rename the field");
    return GeoQuery.on(
        this,
        OperandNode.byField(
                QueryType.GEO_DISTANCE, FieldModel.of(this), FieldModel.of(this).operand(center))
            .with(
                Options.NONE.with(
                    "distance", Limits.positive(distance, path() + ": the distance"))));
  }

  /** Matches points in a rectangle. With its left east of its right, it spans the date line. */
  default GeoQuery<S> withinBox(GeoPoint topLeft, GeoPoint bottomRight) {
    FieldModel<GeoPoint> field = FieldModel.of(this);
    Options corners =
        Options.NONE
            .with("top_left", field.operand(topLeft))
            .with("bottom_right", field.operand(bottomRight));
    Checks.that(
        topLeft.lat() > bottomRight.lat() && topLeft.lon() != bottomRight.lon(),
        path() + ": a box",
        "needs its top north of its bottom, and its left apart from its right");
    return GeoQuery.on(this, OperandNode.byField(QueryType.GEO_BOUNDING_BOX, field, corners));
  }

  /** Matches points in an area. OpenSearch refuses a shape that has none, such as a line. */
  default GeoQuery<S> withinShape(GeoShape area) {
    // On points, this is the one relation that OpenSearch has.
    return GeoQuery.shape(this, "intersects", area);
  }
}
