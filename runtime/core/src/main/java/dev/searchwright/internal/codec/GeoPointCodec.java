package dev.searchwright.internal.codec;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.value.GeoPoint;
import java.util.List;

/** A point, written as an object and read in every form that the engines accept. */
public final class GeoPointCodec implements FieldCodec<GeoPoint> {
  private static final String GEOHASH_DIGITS = "0123456789bcdefghjkmnpqrstuvwxyz";

  @Override
  public Fragment stored(GeoPoint point) {
    return out -> out.begin().put("lat", point.lat()).put("lon", point.lon()).end();
  }

  @Override
  public GeoPoint read(JsonIn in) {
    if (in.isString()) {
      return parse(in.text().strip());
    }
    if (in.isArray()) {
      List<Double> position = in.list(GeoPointCodec::coordinate);
      Checks.atLeast(2, position.size(), "the length of [lon, lat]");
      return point(position.get(1), position.get(0));
    }
    double lat = Double.NaN;
    double lon = Double.NaN;
    GeoPoint whole = null;
    for (String name = in.firstMember(); name != null; name = in.nextMember()) {
      switch (name) {
        case "lat" -> lat = in.doubleValue();
        case "lon" -> lon = in.doubleValue();
        case "coordinates", "geohash" -> whole = read(in);
        default -> in.skip();
      }
    }
    return whole != null ? whole : point(lat, lon);
  }

  /** Strings in an array are points of their own: a geohash can be all digits. */
  private static double coordinate(JsonIn in) {
    Checks.that(in.token().isNumeric(), "an array", "is one point only as [lon, lat]");
    return in.doubleValue();
  }

  /** Under {@code ignore_malformed}, the engines wrap a point that lies beyond a pole or 180°. */
  private static GeoPoint point(double lat, double lon) {
    double north = wrapped(lat);
    return Math.abs(north) > 90
        ? new GeoPoint(Math.copySign(180, north) - north, wrapped(lon + 180))
        : new GeoPoint(north, wrapped(lon));
  }

  private static double wrapped(double degrees) {
    if (Math.abs(degrees) <= 180) {
      return degrees;
    }
    double turned = Math.IEEEremainder(degrees, 360);
    return turned == -180 ? 180 : turned;
  }

  private static GeoPoint parse(String text) {
    if (text.regionMatches(true, 0, "POINT", 0, 5)) {
      String[] parts = text.replaceAll("^[^(]*\\(\\s*|\\s*\\)$", "").split("\\s+", -1);
      Checks.atLeast(2, parts.length, "the number of coordinates in " + text);
      return point(Double.parseDouble(parts[1]), Double.parseDouble(parts[0]));
    }
    String[] parts = text.split(",", -1);
    return parts.length > 1
        ? point(Double.parseDouble(parts[0]), Double.parseDouble(parts[1]))
        : geohashCorner(text);
  }

  /** The south-west corner of the cell, which is the point that the engines index. */
  private static GeoPoint geohashCorner(String hash) {
    Checks.notBlank(hash, "a geohash");
    double[] corner = {-180, -90};
    double[] size = {360, 180};
    int axis = 0;
    for (int i = 0; i < Math.min(hash.length(), 12); i++) {
      int digit = GEOHASH_DIGITS.indexOf(hash.charAt(i));
      Checks.that(digit >= 0, "\"" + hash + "\"", "is not a point");
      for (int bit = 16; bit > 0; bit >>= 1, axis ^= 1) {
        size[axis] /= 2;
        corner[axis] += (digit & bit) == 0 ? 0 : size[axis];
      }
    }
    return new GeoPoint(corner[1], corner[0]);
  }
}
