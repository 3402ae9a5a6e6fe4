package dev.searchwright.it.random;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Makes random documents. */
final class Items {
  private final Random random;

  /** The percentage of values that are missing. */
  private final int gaps;

  private final int longestList;

  private final Spread spread;

  /** How far the document that is being made lies along all of them, from 0 to 1. */
  private double progress;

  /** Where in their pools the values lie. */
  enum Spread {
    EVEN,
    /**
     * Further on with each document, so that each segment has a range of its own to be skipped by.
     */
    DRIFTING,
    /** Mostly at the start, so that the extremes are rare and an engine may skip to them. */
    SKEWED
  }

  Items(long seed, int gaps, int longestList, Spread spread) {
    this.spread = spread;
    this.random = new Random(seed);
    this.gaps = gaps;
    this.longestList = longestList;
  }

  List<Item> make(int count) {
    List<Item> items = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      progress = (double) i / count;
      items.add(item("d" + i));
    }
    return items;
  }

  private Item item(String id) {
    return new Item(
        id,
        one(Pools.WORDS),
        many(Pools.WORDS),
        String.join(" ", many(Pools.WORDS)),
        one(Pools.INTS),
        many(Pools.LONGS),
        one(Pools.DOUBLES),
        many(Pools.DOUBLES),
        one(Pools.FLOATS),
        one(Pools.BOOLEANS),
        one(Pools.DATES),
        many(Pools.DATES),
        one(Pools.NANOS),
        many(Pools.NANOS),
        one(Pools.LONGS),
        many(Pools.SERIALS),
        one(Pools.ADDRESSES),
        one(Pools.POINTS),
        list(i -> part(id + "." + i)));
  }

  private Item.Part part(String key) {
    return new Item.Part(
        key,
        one(Pools.WORDS),
        many(Pools.WORDS),
        one(Pools.INTS),
        many(Pools.LONGS),
        one(Pools.DOUBLES),
        one(Pools.NANOS),
        one(Pools.SERIALS),
        one(Pools.POINTS),
        list(i -> new Item.Piece(key + "." + i, one(Pools.WORDS), one(Pools.INTS))));
  }

  private <T> @Nullable T one(List<T> pool) {
    return random.nextInt(100) < gaps ? null : value(pool);
  }

  private <T> List<T> many(List<T> pool) {
    return list(i -> value(pool));
  }

  private <T> List<T> list(IntFunction<T> element) {
    int size = random.nextInt(100) < gaps ? 0 : 1 + random.nextInt(longestList);
    return IntStream.range(0, size).mapToObj(element).toList();
  }

  private <T> T value(List<T> pool) {
    double even = random.nextDouble();
    double at =
        switch (spread) {
          case EVEN -> even;
          case DRIFTING -> 0.7 * progress + 0.3 * even;
          case SKEWED -> Math.pow(even, 3);
        };
    return pool.get((int) (at * pool.size()));
  }
}
