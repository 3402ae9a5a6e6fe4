package dev.searchwright.it.client;

import static dev.searchwright.it.client.BasketFields.BASKET;
import static org.assertj.core.api.Assertions.assertThat;

import dev.searchwright.annotation.Document;
import dev.searchwright.annotation.Id;
import dev.searchwright.annotation.Nested;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.query.Sort;
import dev.searchwright.query.SortMode;
import dev.searchwright.search.Index;
import dev.searchwright.search.Search;
import java.util.Arrays;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Random;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;

/**
 * Orders whose key is not a value that the document has in the index, which an engine may skip by.
 */
class ComputedOrderTest {
  private static final int TOTAL = 12_000;

  @Document(index = "baskets", name = "Basket")
  record Basket(@Id int number, List<Long> prices, @Nested List<Line> lines) {
    static Basket random(int number, Random random) {
      // The values rise with the number, so that each segment has a range of its own.
      List<Long> prices = random.longs(1 + random.nextInt(4), 0, 100 + number / 4).boxed().toList();
      return new Basket(number, prices, prices.stream().map(Line::new).toList());
    }

    LongSummaryStatistics stats() {
      return prices.stream().mapToLong(price -> price).summaryStatistics();
    }
  }

  record Line(long price) {}

  @EngineTest
  void noHitIsSkipped(Engine engine) {
    Random random = new Random(8);
    List<Basket> all = IntStream.range(0, TOTAL).mapToObj(i -> Basket.random(i, random)).toList();
    Index<Basket> baskets = engine.load(BASKET, all);
    Map<Sort<Basket>, ToLongFunction<LongSummaryStatistics>> risingKeys =
        Map.of(
            BASKET.lines.sort(line -> line.price.desc()), stats -> -stats.getMax(),
            BASKET.lines.sort(line -> line.price.asc()), LongSummaryStatistics::getMin,
            BASKET.prices.desc().mode(SortMode.SUM), stats -> -stats.getSum(),
            BASKET.prices.asc().mode(SortMode.AVG), stats -> Math.round(stats.getAverage()),
            BASKET.prices.desc().mode(SortMode.MIN), stats -> -stats.getMin(),
            BASKET.prices.asc().mode(SortMode.MAX), LongSummaryStatistics::getMax);

    risingKeys.forEach(
        (sort, rising) -> {
          ToLongFunction<Basket> key = basket -> rising.applyAsLong(basket.stats());
          long[] expected = all.stream().mapToLong(key).sorted().toArray();
          Search<Basket> search = baskets.search().sort(sort);
          long[] streamed = engine.client().stream(search).mapToLong(key).toArray();
          List<Basket> top = engine.client().search(search.trackTotalHits(0)).documents();

          assertThat(streamed.length).as("streamed by %s", sort).isEqualTo(TOTAL);
          assertThat(streamed).as("streamed by %s", sort).isEqualTo(expected);
          assertThat(top.stream().mapToLong(key).toArray())
              .as("first by %s", sort)
              .isEqualTo(Arrays.copyOf(expected, 10));
        });
  }
}
