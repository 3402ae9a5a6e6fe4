package dev.searchwright.it.query;

import static dev.searchwright.fixtures.documents.BookFields.BOOK;
import static dev.searchwright.fixtures.documents.SampleFields.SAMPLE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.searchwright.client.SearchClient;
import dev.searchwright.fixtures.documents.Book;
import dev.searchwright.fixtures.documents.Sample;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.query.Queries;
import dev.searchwright.query.ScoreFunction;
import dev.searchwright.query.Sortable;
import dev.searchwright.search.Cursor;
import dev.searchwright.search.Search;
import dev.searchwright.search.SearchResult;
import dev.searchwright.value.GeoPoint;
import dev.searchwright.value.RawJson;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import shop.OrderFields;

class CursorTest {
  private static final Instant TICK = Instant.parse("2020-01-01T00:00:00Z");

  /** Pairs that tie, differing from the next pair by the least step; then some with no values. */
  private static Shelf<Sample> samples(Engine engine) {
    List<Sample> samples = new ArrayList<>();
    for (int i = 0; i < 6; i++) {
      int step = i / 2;
      samples.add(
          new Sample(
              "" + (char) ('a' + i),
              "\"\\\n😀" + step,
              "same",
              Long.MAX_VALUE - 3 + step,
              step,
              0.1f + step * Math.ulp(0.1f),
              step > 0,
              TICK.plusNanos(step),
              TICK.plus(Duration.ofDays(step)),
              "::" + step,
              new GeoPoint(step, 0),
              "u" + step,
              null,
              step == 0 ? new Sample.Box(List.of(new Sample.Item("x"))) : null));
    }
    Stream.of("x", "y", "z").forEach(id -> samples.add(Shelf.sampleOfText(id, null)));
    Collections.shuffle(samples, new Random(1));
    return Shelf.of(engine, SAMPLE, samples);
  }

  /** Every page of two, with each cursor passed on as text. */
  private static <D> String walk(SearchClient client, Search<D> search) {
    StringBuilder ids = new StringBuilder();
    Optional<String> next = Optional.of("");
    while (next.isPresent() && ids.length() < 50) {
      assertThat(next.get()).matches("[A-Za-z0-9_-]*");
      SearchResult<D> page = client.search(search.size(2).after(Cursor.parse(next.get())));
      ids.append(Shelf.ids(page.hits()));
      next = page.nextCursor().map(Cursor::toString);
    }
    return ids.toString();
  }

  @EngineTest
  void pagesLoseAndRepeatNothing(Engine engine) {
    Shelf<Sample> shelf = samples(engine);
    Search<Sample> all = shelf.index().search();
    for (Sortable<Sample, ?> field :
        List.<Sortable<Sample, ?>>of(
            SAMPLE.word,
            SAMPLE.big,
            SAMPLE.small,
            SAMPLE.ratio,
            SAMPLE.tick,
            SAMPLE.day,
            SAMPLE.address,
            SAMPLE.unindexed)) {
      Map.of(
              field.asc(),
              "abcdefxyz",
              field.desc(),
              "efcdabxyz",
              field.asc().missingFirst(),
              "xyzabcdef",
              field.desc().missingFirst(),
              "xyzefcdab")
          .forEach(
              (key, ids) ->
                  assertThat(walk(shelf.client(), all.sort(key))).as("%s", key).isEqualTo(ids));
    }
    assertThat(walk(shelf.client(), all.sort(SAMPLE.flag.desc()))).isEqualTo("cdefabxyz");
    assertThat(walk(shelf.client(), all.sort(SAMPLE.tick.asc().missing(TICK.plusNanos(1)))))
        .isEqualTo("abcdxyzef");
    assertThat(walk(shelf.client(), all.sort(SAMPLE.place.nearestTo(new GeoPoint(5, 0)))))
        .isEqualTo("efcdabxyz");
    assertThat(walk(shelf.client(), all.sort(SAMPLE.id.desc()))).isEqualTo("zyxfedcba");
    assertThat(
            walk(
                shelf.client(),
                all.where(SAMPLE.text.match("same").or(SAMPLE.small.eq(1).boost(2)))))
        .isEqualTo("cdabef");
    assertThat(walk(shelf.client(), all.select(SAMPLE.word))).isEqualTo("abcdefxyz");
  }

  /** Once it has stopped counting, OpenSearch skips segments by the range of their values. */
  @EngineTest
  void hitsWithoutAValueSurviveWhenCountingStops(Engine engine) {
    Shelf<Sample> shelf = Shelf.of(engine, SAMPLE, List.of());
    for (int segment = 0; segment < 3; segment++) {
      for (int i = 4 * segment; i < 4 * segment + 3; i++) {
        shelf
            .client()
            .index(
                shelf.index(),
                new Sample(
                    "" + (char) ('a' + i),
                    "w" + (char) ('a' + i),
                    null,
                    null,
                    i,
                    null,
                    null,
                    TICK.plusNanos(i),
                    null,
                    null,
                    null,
                    null,
                    null,
                    null));
      }
      shelf.client().index(shelf.index(), Shelf.sampleOfText("" + (char) ('x' + segment), null));
      shelf.client().refresh(shelf.index());
    }
    Search<Sample> all = shelf.index().search().option("track_total_hits", RawJson.of("false"));
    for (Sortable<Sample, ?> field :
        List.<Sortable<Sample, ?>>of(SAMPLE.small, SAMPLE.word, SAMPLE.tick)) {
      assertThat(walk(shelf.client(), all.sort(field.asc()))).isEqualTo("abcefgijkxyz");
      assertThat(walk(shelf.client(), all.sort(field.desc()))).isEqualTo("kjigfecbaxyz");
    }
  }

  @EngineTest
  void nanosecondsAndCoarseFormatsKeepTheirMeaning(Engine engine) {
    Shelf<Sample> shelf = samples(engine);
    shelf.finds("cd", SAMPLE.tick.eq(TICK.plusNanos(1)));
    shelf.finds("ab", SAMPLE.tick.lte(TICK));
    Instant noon = TICK.plus(Duration.ofHours(12));
    shelf.finds("", SAMPLE.day.eq(noon));
    shelf.finds("cdef", SAMPLE.day.gte(noon));
    shelf.scores(
        Queries.distanceFeature(SAMPLE.day, noon, Duration.ofHours(12)),
        0.5,
        0.5,
        0.5,
        0.5,
        0.25,
        0.25);
    shelf.scores(
        Queries.distanceFeature(SAMPLE.tick, noon, Duration.ofHours(12)).and(SAMPLE.ids("a")), 0.5);
    shelf.scores(
        Queries.functionScore(SAMPLE.ids("a", "c"))
            .add(ScoreFunction.decay(SAMPLE.day, noon, Duration.ofHours(12))),
        0.5,
        0.5);
    shelf.finds("ab", SAMPLE.box.exists());
  }

  @EngineTest
  void aCursorFitsOnlyItsOwnSortAndDocument(Engine engine) {
    Shelf<Book> shelf = Shelf.books(engine);
    Cursor cursor =
        shelf
            .run(search -> search.sort(BOOK.price.asc()).size(1).after(Cursor.START))
            .nextCursor()
            .orElseThrow();
    shelf.lists("bcd", search -> search.sort(BOOK.price.asc()).after(cursor));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> BOOK.search().sort(BOOK.price.desc()).after(cursor))
        .withMessageContaining("price");
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> OrderFields.ORDER.search().sort(OrderFields.ORDER.price.asc()).after(cursor))
        .withMessageContaining("Order");
    assertThatIllegalStateException()
        .isThrownBy(shelf.run(search -> search.sort(BOOK.price.asc()))::nextCursor)
        .withMessageContaining("Cursor.START");
  }
}
