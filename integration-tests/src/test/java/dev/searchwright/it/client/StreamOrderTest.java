package dev.searchwright.it.client;

import static dev.searchwright.it.client.ReadingFields.READING;
import static org.assertj.core.api.Assertions.assertThat;

import dev.searchwright.client.SearchClient;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.query.Sort;
import dev.searchwright.query.Sortable;
import dev.searchwright.search.Index;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A cursor has to come back exactly, whatever its type, and also where it stands for no value. */
class StreamOrderTest {
  private static final int TOTAL = 3000;

  @EngineTest
  void walksEveryKindOfSortKeyWithTiesAndMissingValues(Engine engine) {
    SearchClient client = engine.client();
    Index<Reading> readings =
        Fixtures.sharded(engine, READING.index(engine.newIndexName("client")));
    Random random = new Random(6);
    List<Reading> all = IntStream.range(0, TOTAL).mapToObj(i -> reading(i, random)).toList();
    for (int from = 0; from < TOTAL; from += 1000) {
      engine.add(readings, all.subList(from, from + 1000));
    }

    check(client, readings, READING.weight, Reading::weight);
    check(client, readings, READING.level, Reading::level);
    check(client, readings, READING.total, Reading::total);
    check(client, readings, READING.step, Reading::step);
    check(client, readings, READING.at, Reading::at);
    check(client, readings, READING.label, Reading::label);
    check(client, readings, READING.valid, Reading::valid);
  }

  /**
   * Values rise with the number, so that each segment has a range of its own for an engine to skip
   * by.
   */
  private static Reading reading(int number, Random random) {
    int value = (number + random.nextInt(50)) / 40;
    return random.nextInt(4) == 0
        ? new Reading("r" + number, null, null, null, null, null, null, null)
        : new Reading(
            "r" + number,
            value * 0.1,
            value * 0.1f,
            (1L << 53) + value,
            value - 30,
            Instant.ofEpochSecond(value - 30),
            "v" + value,
            value % 2 == 0);
  }

  private static <V extends Comparable<V>> void check(
      SearchClient client,
      Index<Reading> readings,
      Sortable<Reading, V> field,
      Function<Reading, @Nullable V> value) {
    Map<Sort<Reading>, Comparator<V>> orders =
        Map.of(
            field.asc(), Comparator.<V>naturalOrder(), field.desc(), Comparator.<V>reverseOrder());
    orders.forEach(
        (sort, order) -> {
          List<Reading> walked = client.stream(readings.search().sort(sort).size(250)).toList();
          assertThat(walked.stream().map(Reading::id).distinct().count())
              .as("distinct by %s", sort)
              .isEqualTo(TOTAL);
          assertThat(walked.size()).as("all by %s", sort).isEqualTo(TOTAL);
          assertThat(walked.stream().map(value).toList())
              .as("order by %s", sort)
              .isSortedAccordingTo(Comparator.nullsLast(order));
        });
  }
}
