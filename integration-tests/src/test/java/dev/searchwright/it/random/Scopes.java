package dev.searchwright.it.random;

import static dev.searchwright.it.random.ItemFields.ITEM;

import dev.searchwright.it.random.Item.Part;
import dev.searchwright.it.random.Item.Piece;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The fields of {@link Item}. A field that is added here takes part in every family of features.
 */
final class Scopes {
  static final Attribute<Item, String> CAT =
      Attribute.of(ITEM.cat, one(Item.class, Item::cat), Pools.WORDS);
  static final Attribute<Item, Integer> RANK =
      Attribute.of(ITEM.rank, one(Item.class, Item::rank), Pools.INTS);
  static final Attribute<Item, Double> PRICE =
      Attribute.of(ITEM.price, one(Item.class, Item::price), Pools.DOUBLES);
  static final Scope<Item> ITEMS = ComputedCopies.addedTo(items(true));

  /** For an index in which the parts are only stored. */
  static final Scope<Item> FLAT_ITEMS = ComputedCopies.addedTo(items(false));

  private Scopes() {}

  /** Without the computed fields, which no stored query can have. */
  static Scope<Item> items(boolean nested) {
    Scope<Item> scope = new Scope<>(ITEM);
    scope.keyword(CAT);
    scope.keyword(Attribute.of(ITEM.tags, many(Item.class, Item::tags), Pools.WORDS));
    scope.number(RANK);
    scope.number(Attribute.of(ITEM.marks, many(Item.class, Item::marks), Pools.LONGS));
    scope.number(PRICE);
    scope.number(Attribute.of(ITEM.weights, many(Item.class, Item::weights), Pools.DOUBLES));
    scope.number(Attribute.of(ITEM.ratio, one(Item.class, Item::ratio), Pools.FLOATS));
    scope.date(Attribute.of(ITEM.day, one(Item.class, Item::day), Pools.DATES));
    scope.date(Attribute.of(ITEM.visits, many(Item.class, Item::visits), Pools.DATES));
    scope.date(Attribute.of(ITEM.tick, one(Item.class, Item::tick), Pools.NANOS));
    scope.date(Attribute.of(ITEM.ticks, many(Item.class, Item::ticks), Pools.NANOS));
    scope.number(Attribute.of(ITEM.unindexed, one(Item.class, Item::unindexed), Pools.LONGS));
    scope.attributes.add(Attribute.of(ITEM.flag, one(Item.class, Item::flag), Pools.BOOLEANS));
    scope.addresses.add(
        Attribute.of(ITEM.address, one(Item.class, Item::address), Pools.ADDRESSES).inPoolOrder());
    scope.attributes.addAll(scope.addresses);
    scope.places.add(new Scope.Place<>(ITEM.place, one(Item.class, Item::place)));
    scope.serials.add(Attribute.of(ITEM.serials, many(Item.class, Item::serials), Pools.SERIALS));

    scope.ownConditions.add(Leaves::words);
    scope.ownConditions.add(SpanRule::condition);
    scope.ownConditions.add(Leaves::ids);
    if (nested) {
      scope.nest(ITEM.parts, ITEM.parts, parts());
    }
    return scope;
  }

  private static Scope<ItemFields.Parts> parts() {
    ItemFields.Parts parts = ITEM.parts;
    Scope<ItemFields.Parts> scope = new Scope<>(parts);
    scope.keyword(Attribute.of(parts.kind, one(Part.class, Part::kind), Pools.WORDS));
    scope.keyword(Attribute.of(parts.labels, many(Part.class, Part::labels), Pools.WORDS));
    scope.number(Attribute.of(parts.amount, one(Part.class, Part::amount), Pools.INTS));
    scope.number(Attribute.of(parts.sizes, many(Part.class, Part::sizes), Pools.LONGS));
    scope.number(Attribute.of(parts.cost, one(Part.class, Part::cost), Pools.DOUBLES));
    scope.date(Attribute.of(parts.made, one(Part.class, Part::made), Pools.NANOS));
    scope.places.add(new Scope.Place<>(parts.origin, one(Part.class, Part::origin)));
    scope.serials.add(Attribute.of(parts.serial, one(Part.class, Part::serial), Pools.SERIALS));
    var pieces = new Scope<>(parts.pieces);
    pieces.keyword(Attribute.of(parts.pieces.code, one(Piece.class, Piece::code), Pools.WORDS));
    pieces.number(Attribute.of(parts.pieces.grade, one(Piece.class, Piece::grade), Pools.INTS));
    scope.nest(parts.pieces, parts.pieces, pieces);
    return scope;
  }

  private static <T, V> Function<Element, List<V>> one(Class<T> type, Function<T, V> property) {
    return many(type, source -> Stream.ofNullable(property.apply(source)).toList());
  }

  private static <T, V> Function<Element, List<V>> many(
      Class<T> type, Function<T, List<V>> property) {
    return element -> property.apply(type.cast(element.source));
  }
}
