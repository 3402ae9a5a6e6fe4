package dev.searchwright.it.faults;

import static dev.searchwright.it.faults.SheetFields.SHEET;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.searchwright.SearchException;
import dev.searchwright.hit.Hit;
import dev.searchwright.hit.HitList;
import dev.searchwright.hit.InnerHit;
import dev.searchwright.hit.Total;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.query.InnerHitsQuery;
import dev.searchwright.query.Queries;
import dev.searchwright.query.Query;
import dev.searchwright.query.ScoreFunction;
import dev.searchwright.search.Index;
import dev.searchwright.search.Search;
import java.time.Instant;
import java.util.List;
import java.util.Set;

/** What a hit says about the named conditions and the inner hits of its search. */
class ReportFaultsTest {
  private record Two(Index<Sheet> index) {
    static Search<Sheet> search(Engine engine) {
      return engine
          .once(
              Two.class,
              () ->
                  new Two(
                      Sheet.load(
                          engine,
                          "'cat':'a','day':'2024-01-01','lines':[{'kind':'x','price':1},{'kind':'x','price':2}]",
                          "'cat':'b','lines':[{'price':3}]")))
          .index
          .search()
          .sort(SHEET.id.asc());
    }
  }

  private static final String[] FIVE_LINES = {
    "'lines':[{'kind':'x'},{'kind':'x'},{'kind':'x'}]", "'lines':[{'kind':'x'},{'kind':'x'}]"
  };

  private static final InnerHitsQuery<Sheet, SheetFields.Lines, Sheet.Line> LINES =
      SHEET.lines.innerHits(line -> line.kind.eq("x")).sort(SHEET.lines.price.asc());

  @EngineTest
  void twoConditionsMayShareAName(Engine engine) {
    Query<Sheet> either = SHEET.cat.eq("a").named("known").or(SHEET.cat.eq("b").named("known"));
    assertThat(hits(engine, either))
        .extracting(Hit::matchedQueries)
        .containsExactly(Set.of("known"), Set.of("known"));
  }

  @EngineTest
  void aNameBesideAConditionThatCannotMatchIsReported(Engine engine) {
    Query<Sheet> never = SHEET.cat.eq("a").named("first").and(SHEET.day.lt(Instant.EPOCH));
    assertThat(hits(engine, never.or(SHEET.cat.exists())))
        .extracting(Hit::matchedQueries)
        .containsExactly(Set.of("first"), Set.of());
  }

  @EngineTest
  void aNameStaysInItsOwnScope(Engine engine) {
    var plain = SHEET.lines.innerHits(line -> line.kind.missing().named("plain"));
    Hit<Sheet> hit = hits(engine, SHEET.tag.missing().named("untagged").and(plain)).get(0);
    assertThat(hit.matchedQueries()).containsExactly("untagged");
    assertThat(hit.innerHits(plain).hits().get(0).matchedQueries()).containsExactly("plain");
  }

  @EngineTest
  void theSameInnerHitsMayStandTwice(Engine engine) {
    Query<Sheet> twice =
        LINES.and(SHEET.day.lt(Instant.EPOCH)).or(LINES.boost(2)).or(LINES.named("again"));
    assertThat(hits(engine, twice).get(0).innerHits(LINES).hits())
        .extracting(InnerHit::offset)
        .containsExactly(0, 1);
  }

  @EngineTest
  void innerHitsPastTheLastKeepTheirTotal(Engine engine) {
    var beyond = SHEET.lines.innerHits(line -> line.kind.eq("x")).from(2);
    assertThat(hits(engine, beyond).get(0).innerHits(beyond))
        .isEqualTo(new HitList<>(List.of(), new Total(2, false)));
  }

  @EngineTest
  void innerHitsStartWhereTheyAreTold(Engine engine) {
    var second =
        SHEET
            .lines
            .innerHits(
                line ->
                    Queries.functionScore(line.kind.eq("x"))
                        .add(ScoreFunction.fieldValue(line.price, 0)))
            .from(1);
    assertThat(hits(engine, second).get(0).innerHits(second).hits())
        .extracting(InnerHit::offset)
        .containsExactly(0);
  }

  @EngineTest
  void innerHitsWithoutHitsLeaveNestedTopHitsAlone(Engine engine) {
    var top = SHEET.lines.topHits().size(5);
    var nested = SHEET.lines.nested().with(top);
    Search<Sheet> search =
        Sheet.load(engine, FIVE_LINES).search().where(LINES).size(0).aggregate(nested);
    assertThat(engine.client().search(search).get(nested).get(top).documents()).hasSize(5);
  }

  @EngineTest
  void innerHitsBesideNestedTopHitsFailWithTheWayRound(Engine engine) {
    Index<Sheet> index = Sheet.load(engine, FIVE_LINES);
    Search<Sheet> search =
        index
            .search()
            .where(LINES)
            .aggregate(SHEET.lines.nested().with(SHEET.lines.topHits().size(5)));
    assertThatThrownBy(() -> engine.client().search(search))
        .isInstanceOf(SearchException.class)
        .hasMessageContainingAll("topHits()", "any()");
  }

  private static List<Hit<Sheet>> hits(Engine engine, Query<Sheet> query) {
    return engine.client().search(Two.search(engine).where(query)).hits();
  }
}
