package dev.searchwright.sample;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Made-up products and orders, the same on every run. */
final class Catalog {
  private static final List<String> STYLES = List.of("Light", "Rugged", "Compact", "Quiet", "Pro");
  private static final Instant OPENING = Instant.parse("2025-01-01T00:00:00Z");

  private final Random random = new Random(1);

  List<Product> products(int count) {
    return IntStream.range(0, count).mapToObj(this::product).toList();
  }

  List<Order> orders(int count, List<Product> products) {
    return IntStream.range(0, count)
        .mapToObj(
            n ->
                new Order(
                    "order-" + n,
                    "customer-" + (1 + random.nextInt(1 + random.nextInt(200))),
                    pick(products).price(),
                    day()))
        .toList();
  }

  private Product product(int number) {
    Product.Category category = pick(List.of(Product.Category.values()));
    String name =
        pick(STYLES)
            + " "
            + category.name().toLowerCase(Locale.ROOT)
            + " "
            + (100 + random.nextInt(900));
    int dearest =
        switch (category) {
          case LAPTOP -> 2000;
          case PHONE, CAMERA -> 1000;
          case SPEAKER -> 300;
        };
    List<Product.Review> reviews =
        Stream.generate(() -> new Product.Review(1 + random.nextInt(5), random.nextBoolean()))
            .limit(random.nextInt(4))
            .toList();
    return new Product(
        "sku-" + number,
        name,
        name,
        pick(List.of(Product.Brand.values())),
        category,
        19.99 + random.nextInt(dearest),
        day(),
        reviews);
  }

  /** A day of the first year, in which business grows. */
  private Instant day() {
    return OPENING.plus(Duration.ofDays((long) (365 * Math.sqrt(random.nextDouble()))));
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
