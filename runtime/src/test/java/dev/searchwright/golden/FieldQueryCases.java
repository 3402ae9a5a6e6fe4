package dev.searchwright.golden;

import static dev.searchwright.golden.ItemFields.ITEM;
import static dev.searchwright.golden.Operands.APRIL;
import static dev.searchwright.golden.Operands.BERLIN;
import static dev.searchwright.golden.Operands.EXACT;
import static dev.searchwright.golden.Operands.JUNE;
import static dev.searchwright.golden.Operands.NOON;
import static dev.searchwright.golden.Operands.NORTH_WEST;
import static dev.searchwright.golden.Operands.SCRIPT;
import static dev.searchwright.golden.Operands.SOUTH_EAST;

import dev.searchwright.query.Escape;
import dev.searchwright.query.Query;
import dev.searchwright.value.DateMath;
import dev.searchwright.value.Distance;
import dev.searchwright.value.GeoPoint;
import dev.searchwright.value.GeoShape;
import dev.searchwright.value.Range;
import dev.searchwright.value.RawJson;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.UUID;

/** The queries on exact values, places and vectors. */
final class FieldQueryCases {
  private FieldQueryCases() {}

  static void addTo(Cases<Query<Item>> c) {
    keywords(c);
    numbers(c);
    dates(c);
    others(c);
  }

  private static void keywords(Cases<Query<Item>> c) {
    c.add("term", ITEM.tags.eq("sale"));
    c.add("term with escapes", ITEM.tags.eq("a\"b\\c\n\t\u0001/é€😀"));
    c.add("term with options", ITEM.tags.eq("Sale").caseInsensitive().boost(1.5).named("on sale"));
    c.add("term of an enum", ITEM.colour.eq(Item.Colour.RED));
    c.add("term of a renamed property", ITEM.barCode.eq("1"));
    c.add("term of a sub-field", ITEM.name.keyword.eq("Lamp"));
    c.add("term in an object", ITEM.seller.country.eq("nl"));
    c.add("term of a UUID", ITEM.uuid.eq(new UUID(1, 2)));
    c.add("term without an index", ITEM.unindexed.eq("a"));
    c.add("term without doc values", ITEM.unsorted.eq("a"));
    c.add("terms", ITEM.tags.in("b", "a", "b"));
    c.add(
        "terms with options",
        ITEM.colour.in(List.of(Item.Colour.GREEN, Item.Colour.RED)).boost(2).named("n"));
    c.add("terms of nothing", ITEM.tags.in(List.of()));
    c.add("terms lookup", ITEM.tags.inLookup("lists", "7", ITEM.seller.country));
    c.add("terms_set by count", ITEM.tags.containsAtLeast(2, List.of("c", "a", "b")));
    c.add("terms_set by field", ITEM.tags.containsAtLeast(ITEM.stock, List.of("b", "a")));
    c.add("terms_set by script", ITEM.sizes.containsAtLeast(SCRIPT, List.of(2, 1)));
    c.add("ids", ITEM.ids("b", "a"));
    c.add("prefix", ITEM.tags.prefix("sa").caseInsensitive());
    c.add("wildcard", ITEM.tags.wildcard("*" + Escape.wildcard("a*?") + "?"));
    c.add("regexp", ITEM.tags.regexp(Escape.regexp("a.b") + ".+").caseInsensitive());
    c.add("fuzzy", ITEM.tags.fuzzy("sael"));
    c.add(
        "fuzzy with options",
        ITEM.tags.fuzzy("sael").maxEdits(1).prefixLength(1).maxExpansions(9).transpositions(false));
    c.add("range of keywords", ITEM.tags.between("a", "c"));
    c.add("exists", ITEM.tags.exists());
    c.add("exists of an object", ITEM.seller.exists());
    c.add("missing", ITEM.tags.missing());
    c.add("map key", ITEM.labels.key("a.b").eq("v"));
    c.add("map key exists", ITEM.labels.key("a").exists());
    c.add(
        "raw options",
        ITEM.tags
            .eq("a")
            .option("s", "t")
            .option("l", 1)
            .option("d", 0.5)
            .option("b", true)
            .option("j", RawJson.of("{ \"z\": [1.0], \"a\": null }")));
  }

  @SuppressWarnings("FloatingPointLiteralPrecision") // JDKs differ in how they print 2e23.
  private static void numbers(Cases<Query<Item>> c) {
    c.add("byte", ITEM.grade.eq(3));
    c.add("short", ITEM.shelf.in(2, 1));
    c.add("int", ITEM.stock.between(-1, 5));
    c.add("long", ITEM.views.gt(Long.MAX_VALUE - 1));
    c.add("unsigned long", ITEM.serial.gte(BigInteger.TWO.pow(63)));
    c.add("float", ITEM.weight.in(0.1f, 1e10f, 1.0e-5f));
    c.add("double", ITEM.price.in(0.1, 2e23, 1.0e-7, 100, -0.0));
    c.add("decimal", ITEM.cost.lte(new BigDecimal("19.90")));
    c.add("scaled float", ITEM.rent.eq(1.25));
    c.add("codec", ITEM.fee.lt(new Item.Cents(250)));
    c.add("half-open range", ITEM.stock.within(Range.halfOpen(1, 5)));
    c.add("range with options", ITEM.price.gte(1).boost(3).named("n"));
  }

  private static void dates(Cases<Query<Item>> c) {
    c.add("date", ITEM.added.eq(NOON));
    c.add("dates", ITEM.added.in(JUNE, APRIL));
    c.add("date range", ITEM.added.within(Range.halfOpen(APRIL, JUNE)));
    c.add("date in nanoseconds", ITEM.tick.gt(NOON));
    c.add("date without a time", ITEM.day.lte(LocalDate.of(2024, 2, 29)));
    c.add("date with a pattern", ITEM.local.lt(LocalDateTime.of(2024, 2, 29, 1, 2, 3, 4_000_000)));
    c.add("date from the epoch", ITEM.epoch.between(NOON, JUNE));
    c.add("date with an offset", ITEM.seen.gte(NOON.atOffset(ZoneOffset.ofHours(2))));
    c.add(
        "date math",
        ITEM.added
            .gte(DateMath.now().minus(1, ChronoUnit.MONTHS).roundedTo(ChronoUnit.DAYS))
            .timeZone(BERLIN));
    c.add(
        "date math from a date",
        ITEM.day.between(DateMath.at(APRIL).plus(2, ChronoUnit.WEEKS), DateMath.now()));
    c.add("date math in nanoseconds", ITEM.tick.lt(DateMath.at(NOON).plus(1, ChronoUnit.HOURS)));
  }

  private static void others(Cases<Query<Item>> c) {
    GeoShape box = GeoShape.box(NORTH_WEST, SOUTH_EAST);
    c.add("boolean", EXACT);
    c.add("address", ITEM.address.eq("::1"));
    c.add("address range", ITEM.address.between("10.0.0.1", "10.0.0.9"));
    c.add("subnet", ITEM.address.inSubnet("10.0.0.0", 8));
    c.add("range contains", ITEM.ages.contains(7));
    c.add("range encloses", ITEM.ages.encloses(Range.between(1, 2)));
    c.add("range intersects", ITEM.season.intersects(Range.gte(APRIL)));
    c.add("range within", ITEM.ages.within(Range.lt(18)));
    c.add(
        "geo_distance",
        ITEM.store.withinDistance(NORTH_WEST, Distance.ofMiles(3)).ignoreUnmapped());
    c.add("geo_bounding_box", ITEM.store.withinBox(NORTH_WEST, SOUTH_EAST).named("n"));
    c.add(
        "point in a shape",
        ITEM.store.withinShape(
            GeoShape.polygon(List.of(NORTH_WEST, SOUTH_EAST, new GeoPoint(53, 14), NORTH_WEST))));
    c.add("shape intersects", ITEM.area.intersects(GeoShape.line(List.of(NORTH_WEST, SOUTH_EAST))));
    c.add("shape disjoint", ITEM.area.disjoint(GeoShape.wkt("POINT (1 2)")));
    c.add("shape within", ITEM.area.within(box).ignoreUnmapped());
    c.add("shape encloses", ITEM.area.encloses(GeoShape.point(NORTH_WEST)));
    c.add(
        "shape from GeoJSON",
        ITEM.area.intersects(GeoShape.geoJson("{\"type\":\"Point\",\"coordinates\":[1.0,2.0]}")));
    c.add("knn", ITEM.vector.knn(new float[] {0.1f, 1}, 3));
    c.add(
        "knn with options",
        ITEM.vector.knn(new float[] {0.1f, 1}, 3).filter(EXACT).candidates(50).boost(2).named("n"));
    c.add("knn in a bool", ITEM.vector.knn(new float[] {1, 0}, 3).or(ITEM.name.match("lamp")));
  }
}
