package dev.searchwright.it.faults;

import static dev.searchwright.it.faults.SheetFields.SHEET;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.query.Sort;
import dev.searchwright.query.SortMode;
import dev.searchwright.search.Collapse;
import dev.searchwright.search.Cursor;
import dev.searchwright.search.Index;
import dev.searchwright.search.Search;
import dev.searchwright.search.SearchResult;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Hits that an engine would skip or misplace. */
class OrderFaultsTest {
  private static final String[] THREE = {
    "'cat':'a','marks':[100],'lines':[{'price':7},{'price':4}]",
    "'cat':'a','marks':[99]",
    "'cat':'a','marks':[60,70],'lines':[{'price':2}]"
  };

  @EngineTest
  void aNestedKeyUnderOneTermFindsTheBestHit(Engine engine) {
    Search<Sheet> search = Sheet.load(engine, THREE).search().where(SHEET.cat.eq("a"));
    assertThat(Sheet.ids(engine, search.sort(SHEET.lines.sort(line -> line.price.asc())).size(1)))
        .containsExactly(2);
  }

  @EngineTest
  void aNestedKeyUnderOneTermStreamsEveryHit(Engine engine) {
    Search<Sheet> search =
        Sheet.load(engine, 1, 100, i -> "'cat':'a','lines':[{'price':" + (i * 37 % 100) + "}]")
            .search();
    assertThat(
            engine.client().stream(
                search
                    .where(SHEET.cat.eq("a"))
                    .sort(SHEET.lines.sort(line -> line.price.asc()))
                    .size(5)))
        .extracting(sheet -> sheet.lines().get(0).price().intValue())
        .containsExactlyElementsOf(IntStream.range(0, 100).boxed().toList());
  }

  @EngineTest
  void aSumUnderOneTermFindsTheBestHit(Engine engine) {
    Search<Sheet> search = Sheet.load(engine, THREE).search().where(SHEET.cat.eq("a"));
    assertThat(Sheet.ids(engine, search.sort(SHEET.marks.desc().mode(SortMode.SUM)).size(1)))
        .containsExactly(2);
  }

  @EngineTest
  void aGroupInAComputedOrderHasTheBestHit(Engine engine) {
    Search<Sheet> search =
        Sheet.load(engine, THREE)
            .search()
            .collapse(Collapse.by(SHEET.cat).group(1, SHEET.marks.desc().mode(SortMode.SUM)));
    assertThat(Sheet.ids(engine.client().search(search).hits().get(0).group().hits()))
        .containsExactly(2);
  }

  @EngineTest
  void pagesThroughOneMillisecondSkipNoShard(Engine engine) {
    Index<Sheet> index =
        Sheet.load(engine, 8, 20, i -> "'tick':'2024-01-01T00:00:00.000%03d001Z'".formatted(i));
    requireEveryPage(engine, index.search().sort(SHEET.tick.asc()).size(1), 20);
  }

  @EngineTest
  void pagesByAModeThroughOneMillisecondSkipNoShard(Engine engine) {
    Index<Sheet> index =
        Sheet.load(engine, 8, 20, i -> "'tick':'2024-01-01T00:00:00.000%03d001Z'".formatted(i));
    requireEveryPage(engine, index.search().sort(SHEET.tick.asc().mode(SortMode.MAX)).size(1), 20);
  }

  @EngineTest
  void pagesThroughMissingDatesSkipNoShard(Engine engine) {
    Index<Sheet> index = Sheet.load(engine, 8, 30, i -> "");
    requireEveryPage(engine, index.search().sort(SHEET.day.desc()).size(1), 30);
  }

  @EngineTest
  void aTwoLevelKeyTakesANegationAsItsOuterCondition(Engine engine) {
    Index<Sheet> index =
        Sheet.load(
            engine,
            "'lines':[{'kind':'x','notes':[{'stars':1}]},{'kind':'y','notes':[{'stars':5}]}]",
            "'lines':[{'notes':[{'stars':3}]}]");
    Sort<Sheet> key =
        SHEET.lines.sort(
            line -> line.notes.sort(note -> note.stars.asc()), line -> line.kind.eq("x").negate());
    assertThat(Sheet.ids(engine, index.search().sort(key))).containsExactly(1, 0);
  }

  @EngineTest
  void aNestedMedianIsRefused(Engine engine) {
    assertThatIllegalArgumentException()
        .isThrownBy(
            () ->
                engine
                    .client()
                    .search(
                        SHEET
                            .search()
                            .sort(
                                SHEET.lines.sort(line -> line.price.asc().mode(SortMode.MEDIAN)))))
        .withMessageContainingAll("lines.price", "MEDIAN", "AVG");
  }

  /**
   * With more shards than an engine asks at once, it tells the later ones what the page has so far.
   */
  private static void requireEveryPage(Engine engine, Search<Sheet> search, int total) {
    List<Integer> found = new ArrayList<>();
    for (Optional<Cursor> next = Optional.of(Cursor.START); next.isPresent(); ) {
      SearchResult<Sheet> page = engine.client().search(search.trackTotalHits(0).after(next.get()));
      found.addAll(Sheet.ids(page.hits()));
      next = page.nextCursor();
    }
    assertThat(found).containsExactlyElementsOf(IntStream.range(0, total).boxed().toList());
  }
}
