package dev.searchwright.it.pivot;

import static dev.searchwright.fixtures.summaries.HourlySalesRollup.HOURLY_SALES;
import static dev.searchwright.fixtures.summaries.PurchaseFields.PURCHASE;

import dev.searchwright.fixtures.summaries.HourlySales;
import dev.searchwright.fixtures.summaries.Purchase;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.pivot.PivotDefinition;
import dev.searchwright.pivot.RollupDefinition;
import dev.searchwright.pivot.RollupSearch;
import dev.searchwright.search.Index;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A source of purchases that a test changes, with the same purchases in Java. */
final class Till {
  final Bench bench;
  final Index<Purchase> index;
  private final Map<String, Purchase> purchases = new TreeMap<>();

  Till(Engine engine, Purchase... first) {
    this.bench = new Bench(engine);
    this.index = engine.load(PURCHASE, List.of());
    put(first);
  }

  /** So many purchases of as many customers, at noon. */
  static Purchase[] crowd(int size) {
    return IntStream.range(10, 10 + size)
        .mapToObj(n -> Purchase.of("p" + n, "c" + n, "north", 1))
        .toArray(Purchase[]::new);
  }

  static Instant minute(long n) {
    return Purchase.NOON.plusSeconds(60 * n);
  }

  static Instant hour(long n) {
    return minute(60 * n);
  }

  void put(Purchase... changed) {
    bench.engine.add(index, List.of(changed));
    Stream.of(changed).forEach(purchase -> purchases.put(purchase.id(), purchase));
  }

  void delete(String... ids) {
    for (String id : ids) {
      bench.client.delete(index, id);
      purchases.remove(id);
    }
    bench.client.refresh(index);
  }

  List<Purchase> all() {
    return List.copyOf(purchases.values());
  }

  /** The pivot from this source to a new destination, in small pages. */
  <R> PivotDefinition<Purchase, R> pivot(PivotDefinition<Purchase, R> definition) {
    return definition.from(index).into(bench.name()).pageSize(10);
  }

  RollupDefinition<Purchase, HourlySales> rollup() {
    return HOURLY_SALES.from(index).into(bench.name()).pageSize(10);
  }

  /** The total of each hour and customer, as in {@code "0 ann"} for the hour from noon. */
  static Map<String, Long> totals(Collection<Purchase> some) {
    return some.stream()
        .collect(
            Collectors.groupingBy(
                purchase -> key(purchase.placed(), purchase.customer()),
                Collectors.summingLong(Purchase::amount)));
  }

  /** The same from a search of a rollup. */
  Map<String, Long> totals(RollupSearch<HourlySales> search) {
    var sum = HOURLY_SALES.amount.sum();
    var customers = HOURLY_SALES.customer.terms().size(100).with(sum);
    var hours = HOURLY_SALES.placed.dateHistogram(Duration.ofHours(1)).with(customers);
    Map<String, Long> totals = new HashMap<>();
    for (var hour :
        bench.rollups(Purchase.NOON).search(search.aggregate(hours)).get(hours).buckets()) {
      hour.get(customers)
          .buckets()
          .forEach(
              customer ->
                  totals.put(key(hour.key(), customer.key()), customer.get(sum).longValue()));
    }
    return totals;
  }

  private static String key(Instant time, String customer) {
    return Duration.between(Purchase.NOON, time).toHours() + " " + customer;
  }
}
