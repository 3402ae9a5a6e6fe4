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

  /** The length that the engines take a distance for: the shortest whose cells are no larger. */
  static int length(Distance size) {
    double width = size.toMeters() / (1 + POLE_TO_POLE_METERS / EQUATOR_METERS);
    double halvings = Math.ceil(Math.log(Math.ceil(EQUATOR_METERS / width)) / Math.log(2));
    int bits = (int) Math.min(halvings, 5 * LONGEST);
    return Math.max(
        1, Math.min(LONGEST, 2 * (bits / 5) + (bits % 5 > 3 ? 2 : bits % 5 > 0 ? 1 : 0)));
  }
}
