package dev.searchwright.value;

import dev.searchwright.internal.DslValue;
import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.base.Lists;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.Json;
import dev.searchwright.internal.json.JsonOut;
import java.util.HashSet;
import java.util.List;

/** A geometry on Earth, mapped as {@code geo_shape}. */
public final class GeoShape extends DslValue {
  private final String json;

  private GeoShape(String json) {
    this.json = json;
  }

  /** A single point. */
  public static GeoShape point(GeoPoint point) {
    return of("Point", position(point));
  }

  /** A line through at least two points. */
  public static GeoShape line(List<GeoPoint> points) {
    Checks.atLeast(2, points.size(), "The number of points in a line");
    return of("LineString", positions(points));
  }

  /** A polygon with at least three corners, counter-clockwise. The ring is closed for you. */
  public static GeoShape polygon(List<GeoPoint> corners) {
    Checks.atLeast(3, new HashSet<>(corners).size(), "The number of corners in a polygon");
    GeoPoint first = corners.get(0);
    List<GeoPoint> ring =
        first.equals(corners.get(corners.size() - 1)) ? corners : Lists.plus(corners, first);
    return of("Polygon", Fragment.array(List.of(positions(ring))));
  }

  /** The rectangle between two corners. */
  public static GeoShape box(GeoPoint topLeft, GeoPoint bottomRight) {
    Checks.that(
        topLeft.lat() >= bottomRight.lat(), "The top of a box", "must not be south of its bottom");
    return of("envelope", positions(List.of(topLeft, bottomRight)));
  }

  /**
   * Any geometry as a GeoJSON object, with its members as given. The engine checks the geometry.
   */
  public static GeoShape geoJson(String json) {
    return new GeoShape(Json.checkedObject(json, "A GeoJSON shape"));
  }

  /** Any geometry as well-known text, such as {@code POINT (4.9 52.4)}. The engine checks it. */
  public static GeoShape wkt(String text) {
    return new GeoShape(Json.text(Fragment.of(Checks.notBlank(text, "A WKT shape")), null));
  }

  private static GeoShape of(String type, Fragment coordinates) {
    return new GeoShape(
        Json.text(
            out -> out.begin().put("type", type).put("coordinates", coordinates).end(), null));
  }

  private static Fragment positions(List<GeoPoint> points) {
    return Fragment.array(points, GeoShape::position);
  }

  private static Fragment position(GeoPoint point) {
    Checks.present(point, "A point of a shape");
    return out -> out.beginArray().value(point.lon()).value(point.lat()).endArray();
  }

  @Override
  protected void write(JsonOut out) {
    out.raw(json);
  }
}
