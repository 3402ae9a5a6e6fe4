package dev.searchwright.it.random;

import dev.searchwright.value.GeoPoint;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * The values that documents and requests draw on. They are few, so that there are many ties, and so
 * that every shard can return all its terms. Fractions are exact in binary, and so are their sums.
 */
final class Pools {
  static final List<String> WORDS = List.of("a", "b", "c", "ab", "ba", "x", "y");
  static final List<Integer> INTS = List.of(1, 2, 0, 3, 7, -4, 10, 25, 40);
  static final List<Long> LONGS = List.of(1L, 2L, 0L, 4L, 7L, -9L, 30L, 60L, 70L, 100L);
  static final List<Double> DOUBLES = List.of(1.0, 2.0, 0.0, 0.5, -2.25, 9.75, 10.0, 20.0, 64.5);
  static final List<Float> FLOATS = List.of(1f, 0f, 0.25f, -1.5f, 12f, 33.5f);

  /**
   * Too many for a shard's terms. They are for orders, in which a hit that is skipped then shows.
   */
  static final List<Long> SERIALS = LongStream.range(0, 300).boxed().toList();

  static final List<Boolean> BOOLEANS = List.of(false, true);

  /** Around midnights, the end of a month and a change of the clocks in Berlin. */
  static final List<Instant> DATES =
      instants(
          "03-28T00:00:00",
          "03-28T12:30:00",
          "03-29T23:59:59.999",
          "03-30T00:00:00",
          "03-30T23:30:00",
          "03-31T01:00:00",
          "03-31T22:00:00",
          "04-01T00:00:00",
          "04-09T08:00:00.250");

  /** Several in one millisecond, and one in the last of a day. */
  static final List<Instant> NANOS =
      instants(
          "03-28T00:00:00",
          "03-28T00:00:00.000000001",
          "03-28T00:00:00.000400",
          "03-28T00:00:00.000999999",
          "03-29T23:59:59.999",
          "03-29T23:59:59.9995",
          "03-30T00:00:00",
          "03-31T22:00:00.0000005",
          "04-02T06:00:00.123456789");

  /** In rising order. */
  static final List<String> ADDRESSES =
      List.of("9.0.0.1", "10.0.0.2", "10.0.0.10", "10.1.0.0", "192.168.0.1", "2001:db8::1");

  static final List<GeoPoint> POINTS =
      List.of(
          new GeoPoint(10.5, 20.5),
          new GeoPoint(11.5, 23.5),
          new GeoPoint(-30.5, 41.5),
          new GeoPoint(48.5, 2.5),
          new GeoPoint(52.5, 13.5));

  static final List<ZoneId> ZONES =
      List.of(ZoneOffset.UTC, ZoneId.of("Europe/Berlin"), ZoneOffset.ofHoursMinutes(-3, -30));

  private Pools() {}

  private static List<Instant> instants(String... texts) {
    return Stream.of(texts).map(text -> Instant.parse("2024-" + text + "Z")).toList();
  }
}
