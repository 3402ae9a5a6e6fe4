package dev.searchwright.golden;

import static dev.searchwright.golden.ItemFields.ITEM;

import dev.searchwright.query.Query;
import dev.searchwright.value.GeoPoint;
import dev.searchwright.value.Script;
import java.time.Instant;
import java.time.ZoneId;
import java.util.LinkedHashMap;
import java.util.Map;

/** The values that the cases share. */
final class Operands {
  static final Instant NOON = Instant.parse("2024-03-31T12:00:00.123456789Z");
  static final Instant APRIL = Instant.parse("2024-04-01T00:00:00Z");
  static final Instant JUNE = Instant.parse("2024-06-01T00:00:00Z");
  static final ZoneId BERLIN = ZoneId.of("Europe/Berlin");
  static final GeoPoint NORTH_WEST = new GeoPoint(52.5, 4.25);
  static final GeoPoint SOUTH_EAST = new GeoPoint(48, 13.125);
  static final Script SCRIPT = Script.of("params.a").param("a", 2);
  static final Query<Item> TEXT = ITEM.name.match("lamp");
  static final Query<Item> EXACT = ITEM.active.eq(true);
  static final Query<Item> CHEAP = ITEM.price.lt(10);

  private Operands() {}

  /** Two entries in a fixed order, which {@code Map.of} lacks. */
  static <V> Map<String, V> ordered(String firstKey, V first, String secondKey, V second) {
    Map<String, V> map = new LinkedHashMap<>();
    map.put(firstKey, first);
    map.put(secondKey, second);
    return map;
  }
}
