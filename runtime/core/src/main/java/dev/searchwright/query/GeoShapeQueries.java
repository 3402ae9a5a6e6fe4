package dev.searchwright.query;

import dev.searchwright.value.GeoShape;

/**
 * Queries on shapes.
 *
 * @param <S> the field's scope
 */
public interface GeoShapeQueries<S> extends Searchable<S, GeoShape> {
  /** Matches shapes that have a point in common with this one. */
  default GeoQuery<S> intersects(GeoShape shape) {
    return GeoQuery.shape(this, "intersects", shape);
  }

  /** Matches shapes that have no point in common with this one. */
  default GeoQuery<S> disjoint(GeoShape shape) {
    return GeoQuery.shape(this, "disjoint", shape);
  }

  /** Matches shapes that lie wholly in this one. */
  default GeoQuery<S> within(GeoShape shape) {
    return GeoQuery.shape(this, "within", shape);
  }

  /** Matches shapes that have all of this one in them. */
  default GeoQuery<S> encloses(GeoShape shape) {
    return GeoQuery.shape(this, "contains", shape);
  }
}
