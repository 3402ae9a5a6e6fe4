package dev.searchwright.golden;

import static dev.searchwright.golden.ItemFields.ITEM;
import static dev.searchwright.golden.Operands.APRIL;
import static dev.searchwright.golden.Operands.NORTH_WEST;

import dev.searchwright.query.Sort;
import dev.searchwright.query.SortMode;

/** The sort keys. */
final class SortCases {
  private SortCases() {}

  @SuppressWarnings("FloatingPointLiteralPrecision") // JDKs differ in how they print 2e23.
  static Cases<Sort<Item>> all() {
    Cases<Sort<Item>> c = new Cases<>();
    c.add("score", ITEM.byScore());
    c.add("keyword", ITEM.name.keyword.asc());
    c.add("keyword with a value for missing ones", ITEM.colour.desc().missing(Item.Colour.RED));
    c.add("fielddata", ITEM.words.asc());
    c.add("int", ITEM.stock.desc());
    c.add("long first if missing", ITEM.views.asc().missingFirst());
    c.add("unsigned long", ITEM.serial.desc());
    c.add("float", ITEM.weight.asc().missing(0.1f));
    c.add("double", ITEM.price.desc().missing(2e23));
    c.add("decimal", ITEM.cost.asc());
    c.add("scaled float", ITEM.rent.asc().missing(1.25));
    c.add("codec", ITEM.fee.asc().missing(new Item.Cents(5)));
    c.add("boolean", ITEM.active.desc().missing(true));
    c.add("date", ITEM.added.desc());
    c.add("date with a value for missing ones", ITEM.added.asc().missing(APRIL));
    c.add("date in nanoseconds", ITEM.tick.desc());
    c.add("date in nanoseconds with a value for missing ones", ITEM.tick.asc().missing(APRIL));
    c.add("date with a format", ITEM.day.asc().missingFirst());
    c.add("address", ITEM.address.asc().missingFirst());
    c.add("mode", ITEM.sizes.asc().mode(SortMode.MEDIAN));
    c.add("mode of keywords", ITEM.tags.asc().mode(SortMode.MAX));
    c.add("unmapped", ITEM.price.asc().ignoreUnmapped());
    c.add("unmapped scaled float", ITEM.rent.asc().ignoreUnmapped());
    c.add("nearest", ITEM.store.nearestTo(NORTH_WEST));
    c.add("farthest", ITEM.store.farthestFrom(NORTH_WEST));
    c.add("nested", ITEM.reviews.sort(r -> r.stars.desc().mode(SortMode.AVG)));
    c.add(
        "nested with a filter",
        ITEM.reviews.sort(r -> r.stars.asc(), r -> r.author.in("b", "a").and(r.stars.gt(1))));
    c.add(
        "nested twice",
        ITEM.reviews.sort(
            r -> r.replies.sort(reply -> reply.votes.desc(), reply -> reply.author.eq("a")),
            r -> r.stars.gt(1)));
    return c;
  }
}
