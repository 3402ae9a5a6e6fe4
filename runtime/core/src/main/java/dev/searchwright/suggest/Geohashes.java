package dev.searchwright.suggest;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.value.Distance;
import dev.searchwright.value.GeoPoint;

/** The cells that a place context is indexed and searched by. */
final class Geohashes {
  private static final String DIGITS = "0123456789bcdefghjkmnpqrstuvwxyz";
  private static final int LONGEST = 12;
  private static final double EQUATOR_METERS = 2 * Math.PI * 6_378_137;
  private static final double POLE_TO_POLE_METERS = Math.PI * 6_356_752.314245;

  private Geohashes() {}

  /** The middle of a cell. */
  static GeoPoint center(String geohash, String what) {
    Checks.that(
        Checks.present(geohash, what).matches("[" + DIGITS + "]{1," + LONGEST + "}"),
        what,
        "must be 1 to 12 of the characters " + DIGITS + ", but is \"" + geohash + "\"");
    double[] middle = {0, 0};
    double[] half = {180, 90};
    for (int bit = 0; bit < 5 * geohash.length(); bit++) {
      int axis = bit % 2;
      half[axis] /= 2;
      middle[axis] +=
          ((DIGITS.indexOf(geohash.charAt(bit / 5)) >> (4 - bit % 5)) & 1) == 1
              ? half[axis]
              : -half[axis];
    }
    return new GeoPoint(middle[1], middle[0]);
  }

  /**
   * The length that the engines take a context's distance for: about the longest whose cells are as
   * large.
   */
  static int length(Distance size) {
    double width = size.toMeters() / (1 + POLE_TO_POLE_METERS / EQUATOR_METERS);
    int bits =
        (int)
            Math.min(
                5 * LONGEST, Math.ceil(Math.log(Math.ceil(EQUATOR_METERS / width)) / Math.log(2)));
    int length = 2 * (bits / 5) + (bits % 5 > 3 ? 2 : bits % 5 > 0 ? 1 : 0);
    return Math.max(1, Math.min(LONGEST, diagonal(length) < size.toMeters() ? length - 1 : length));
  }

  /** Each character halves a cell five times, in turn across and along. */
  private static double diagonal(int length) {
    int along = 5 * length / 2;
    return Math.hypot(
        EQUATOR_METERS / Math.pow(2, 5 * length - along), POLE_TO_POLE_METERS / Math.pow(2, along));
  }
}
