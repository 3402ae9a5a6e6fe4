package dev.searchwright.it.faults;

import static dev.searchwright.it.faults.SheetFields.SHEET;
import static dev.searchwright.it.faults.SlipFields.SLIP;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.searchwright.SearchException;
import dev.searchwright.aggregation.Aggregations;
import dev.searchwright.hit.Hit;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.query.Queries;
import dev.searchwright.query.ScoreFunction;
import dev.searchwright.search.Collapse;
import dev.searchwright.search.Index;
import dev.searchwright.search.Search;
import dev.searchwright.value.DateMath;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;

/** Conditions that an engine would answer wrongly. */
class QueryFaultsTest {
  private static final DateMath DAY =
      DateMath.at(Instant.parse("2024-03-29T10:00:00Z")).roundedTo(ChronoUnit.DAYS);

  /** Enough documents for several blocks of points. Only the last is in the category. */
  private record Many(Index<Sheet> index) {
    static Search<Sheet> last(Engine engine) {
      return engine
          .once(
              Many.class,
              () ->
                  new Many(
                      Sheet.load(
                          engine,
                          1,
                          2000,
                          i ->
                              "'cat':'%s','amount':%d,'lines':[{'price':%d}]"
                                  .formatted(i == 1999 ? "a" : "b", i, i))))
          .index
          .search()
          .where(SHEET.cat.eq("a"))
          .trackTotalHits(0);
    }
  }

  @EngineTest
  void aRoundedEndHoldsItsLastNanoseconds(Engine engine) {
    Search<Sheet> search =
        Sheet.load(engine, "'tick':'2024-03-29T23:59:59.9995Z'", "'tick':'2024-03-30T00:00:00Z'")
            .search();
    assertThat(Sheet.ids(engine, search.where(SHEET.tick.lte(DAY)))).containsExactly(0);
    assertThat(Sheet.ids(engine, search.where(SHEET.tick.gt(DAY)))).containsExactly(1);
    assertThat(
            Sheet.ids(
                engine,
                search.where(
                    SHEET.tick.lte(
                        DAY.plus(3, ChronoUnit.DAYS)
                            .roundedTo(ChronoUnit.HOURS)
                            .minus(3, ChronoUnit.DAYS)))))
        .containsExactly(0);
  }

  @EngineTest
  void matchAllKeepsTheHitsWithoutASortValue(Engine engine) {
    Index<Sheet.Slip> slips =
        engine.load(SLIP, List.of(new Sheet.Slip(0, null), new Sheet.Slip(1, 5L)));
    assertThat(
            engine
                .client()
                .search(slips.search().where(SLIP.matchAll()).sort(SLIP.amount.desc()))
                .documents())
        .extracting(Sheet.Slip::id)
        .containsExactly(1, 0);
  }

  @EngineTest
  void matchAllAsThePostFilterKeepsAGroupWhole(Engine engine) {
    Search<Sheet> search =
        Sheet.load(engine, "'cat':'a'", "'cat':'a','amount':5")
            .search()
            .postFilter(SHEET.matchAll())
            .trackTotalHits();
    Hit<Sheet> hit =
        engine
            .client()
            .search(search.collapse(Collapse.by(SHEET.cat).group(2, SHEET.amount.asc())))
            .hits()
            .get(0);
    assertThat(Sheet.ids(hit.group().hits())).containsExactly(1, 0);
  }

  @EngineTest
  void aRangeAsThePostFilterLosesNoHit(Engine engine) {
    assertThat(Sheet.ids(engine, Many.last(engine).postFilter(SHEET.amount.gte(1))))
        .containsExactly(1999);
  }

  @EngineTest
  void aRangeAsTheConditionOfInnerHitsLosesNoElement(Engine engine) {
    var lines = SHEET.lines.innerHits(line -> line.price.gte(1));
    assertThat(
            engine
                .client()
                .search(Many.last(engine).where(lines))
                .hits()
                .get(0)
                .innerHits(lines)
                .hits())
        .hasSize(1);
  }

  @EngineTest
  void aRangeDemotesEveryDocumentThatItMatches(Engine engine) {
    Search<Sheet> search =
        Many.last(engine).where(Queries.boosting(SHEET.cat.eq("a"), SHEET.amount.gte(1), 0.5));
    assertThat(engine.client().search(search).hits().get(0).score()).hasValue(0.5);
  }

  @EngineTest
  void aRangeWeighsEveryDocumentThatItMatches(Engine engine) {
    Search<Sheet> search =
        Many.last(engine)
            .where(
                Queries.functionScore(SHEET.cat.eq("a"))
                    .add(ScoreFunction.weight(3, SHEET.amount.gte(1))));
    assertThat(engine.client().search(search).hits().get(0).score()).hasValue(3);
  }

  @EngineTest
  void aNamedRangeIsReported(Engine engine) {
    assertThat(
            engine
                .client()
                .search(Many.last(engine).where(SHEET.amount.gte(1).named("some")))
                .hits()
                .get(0)
                .matchedQueries())
        .containsExactly("some");
  }

  @EngineTest
  void minScoreOverExactConditionsIsRefused(Engine engine) {
    Search<Sheet> search = SHEET.search().minScore(0.5).where(SHEET.cat.eq("a"));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> engine.client().search(search))
        .withMessageContainingAll("minScore", "boost");
  }

  @EngineTest
  void minScoreMayComeBeforeTheConditionThatScores(Engine engine) {
    Search<Sheet> search =
        Sheet.load(engine, "'cat':'a','tag':'x'", "'cat':'a'")
            .search()
            .where(SHEET.cat.eq("a"))
            .minScore(0.5);
    assertThat(Sheet.ids(engine, search.where(Queries.constantScore(SHEET.tag.eq("x")))))
        .containsExactly(0);
  }

  @EngineTest
  void aCompositeObeysMinScore(Engine engine) {
    Index<Sheet.Slip> slips = engine.load(SLIP, List.of(new Sheet.Slip(0, 5L)));
    Search<Sheet.Slip> none =
        slips.search().where(Queries.constantScore(SLIP.matchAll())).minScore(2);
    assertThat(engine.client().stream(none, Aggregations.composite(SLIP.amount.termsSource())))
        .isEmpty();
  }

  @EngineTest
  void aPageBeyondTheWindowSaysWhatToUse(Engine engine) {
    assertThatThrownBy(() -> engine.client().search(Many.last(engine).from(10_000)))
        .isInstanceOf(SearchException.class)
        .hasMessageContaining("after(Cursor.START)");
  }
}
