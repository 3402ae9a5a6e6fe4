package dev.searchwright.value;

/**
 * A place on Earth, mapped as {@code geo_point}.
 *
 * @param lat degrees north, from -90 to 90
 * @param lon degrees east, from -180 to 180
 */
public record GeoPoint(double lat, double lon) {
  /** Refuses coordinates that are not on Earth. */
  public GeoPoint {
    if (!(Math.abs(lat) <= 90 && Math.abs(lon) <= 180)) {
      throw new IllegalArgumentException(
          "A GeoPoint needs lat from -90 to 90, then lon from -180 to 180, but got lat "
              + lat
              + ", lon "
              + lon);
    }
  }
}
