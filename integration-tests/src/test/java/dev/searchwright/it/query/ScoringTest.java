package dev.searchwright.it.query;

import static dev.searchwright.fixtures.documents.BookFields.BOOK;
import static org.assertj.core.api.Assertions.assertThat;

import dev.searchwright.fixtures.documents.Book;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineKind;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.it.engine.NotOn;
import dev.searchwright.query.BoolQuery;
import dev.searchwright.query.FieldValueFunction.Modifier;
import dev.searchwright.query.FunctionScoreQuery;
import dev.searchwright.query.FunctionScoreQuery.BoostMode;
import dev.searchwright.query.FunctionScoreQuery.ScoreMode;
import dev.searchwright.query.Queries;
import dev.searchwright.query.Query;
import dev.searchwright.query.Rescore;
import dev.searchwright.query.ScoreFunction;
import dev.searchwright.value.DateMath;
import dev.searchwright.value.Distance;
import dev.searchwright.value.Script;
import java.time.Duration;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;

class ScoringTest {
  private static final Query<Book> FIRST_TWO = BOOK.price.lt(25).and(BOOK.pages.exists());
  private static final Query<Book> BEAR = BOOK.title.match("bear");

  private static FunctionScoreQuery<Book> firstTwo(ScoreFunction<Book> function) {
    return Queries.functionScore(FIRST_TWO).add(function);
  }

  @EngineTest
  void scoringFollowsTheClause(Engine engine) {
    Shelf<Book> shelf = Shelf.books(engine);
    double bear = shelf.score("b", BEAR);
    assertThat(bear).isPositive();
    shelf.scores(BOOK.author.eq("Bob"), 0);
    shelf.scores(BEAR.and(BOOK.author.eq("Bob")), bear);
    shelf.scores(BEAR.boost(2).and(FIRST_TWO.boost(3)), 2 * bear + 3);
    shelf.scores(BEAR.and(BEAR).boost(2), 4 * bear);
    shelf.scores(FIRST_TWO.named("cheap").boost(3), 3, 3);
    shelf.scores(BEAR.negate().negate(), 0);
    assertThat(shelf.run(search -> search.filter(BEAR)).hits().get(0).score()).hasValue(0);
  }

  @EngineTest
  void boolClauseByClause(Engine engine) {
    Shelf<Book> shelf = Shelf.books(engine);
    BoolQuery<Book> bool = Queries.bool();
    Query<Book> ann = BOOK.author.eq("Ann Lee");
    shelf.finds("abcd", bool);
    shelf.finds("b", bool.filter(FIRST_TWO).should(BEAR));
    shelf.ranks("ba", bool.filter(FIRST_TWO).should(BEAR).minimumShouldMatch(0));
    shelf.finds("abcd", bool.should(BEAR).minimumShouldMatch(0));
    shelf.finds("", bool.minimumShouldMatch(1));
    shelf.finds("ab", bool.filter(FIRST_TWO).should(Queries.absent()).minimumShouldMatch(1));
    shelf.finds("ab", bool.minimumShouldMatch(1).should(Queries.absent()).filter(FIRST_TWO));
    shelf.finds("ab", bool.should(BEAR).should(ann).should(FIRST_TWO).minimumShouldMatch(2));
    shelf.finds("b", bool.must(BOOK.title.match("brown")).mustNot(ann).should(Queries.absent()));
    shelf.finds("", Queries.anyOf(List.of()));
    shelf.finds("abcd", Queries.allOf(List.of()));
    shelf.finds("abcd", Queries.matchAll());
    shelf.scores(
        Queries.functionScore(BOOK.matchAll()).add(ScoreFunction.fieldValue(BOOK.price, 1)),
        10,
        20,
        30,
        40);
    shelf.finds("", Queries.matchNone());
  }

  @EngineTest
  void compounds(Engine engine) {
    Shelf<Book> shelf = Shelf.books(engine);
    shelf.scores(Queries.constantScore(BEAR), 1);
    shelf.scores(Queries.constantScore(BEAR).boost(4), 4);
    shelf.scores(Queries.boosting(FIRST_TWO, BEAR, 0.25), 1, 0.25);
    shelf.scores(Queries.boosting(FIRST_TWO, Queries.absent(), 0.25), 1, 1);
    var best = Queries.disMax(FIRST_TWO, BOOK.pages.gt(100).boost(4), Queries.absent());
    shelf.scores(best, 1, 4, 4);
    shelf.scores(best.tieBreaker(0.5), 1, 4.5, 4);
    shelf.finds("", Queries.disMax(List.of()));
  }

  @EngineTest
  void weightsAndModes(Engine engine) {
    Shelf<Book> shelf = Shelf.books(engine);
    var two =
        Queries.functionScore(FIRST_TWO.boost(10))
            .add(ScoreFunction.weight(2, Queries.matchAll()))
            .add(ScoreFunction.weight(3, BEAR));
    shelf.scores(two, 20, 60);
    shelf.scores(two.maxBoost(4), 20, 40);
    shelf.scores(two.minScore(30), 60);
    Map.of(
            ScoreMode.MULTIPLY,
            60,
            ScoreMode.SUM,
            50,
            ScoreMode.AVG,
            10,
            ScoreMode.FIRST,
            20,
            ScoreMode.MAX,
            30,
            ScoreMode.MIN,
            20)
        .forEach((mode, score) -> shelf.scores(two.scoreMode(mode).and(BOOK.ids("b")), score));
    Map.of(
            BoostMode.MULTIPLY,
            60,
            BoostMode.REPLACE,
            6,
            BoostMode.SUM,
            16,
            BoostMode.AVG,
            8,
            BoostMode.MAX,
            10,
            BoostMode.MIN,
            6)
        .forEach((mode, score) -> shelf.scores(two.boostMode(mode).and(BOOK.ids("b")), score));
    shelf.scores(firstTwo(ScoreFunction.weight(5, Queries.absent())), 1, 1);
  }

  @EngineTest
  void fieldValues(Engine engine) {
    Shelf<Book> shelf = Shelf.books(engine);
    var pages = ScoreFunction.fieldValue(BOOK.pages, 7);
    shelf.scores(Queries.<Book>functionScore(Queries.absent()).add(pages), 100, 200, 300, 7);
    shelf.scores(firstTwo(pages.factor(0.5).weighted(3).when(BEAR)), 1, 300);
    Map.of(
            Modifier.LOG,
            2.0,
            Modifier.LOG1P,
            Math.log10(101),
            Modifier.LOG2P,
            Math.log10(102),
            Modifier.LN,
            Math.log(100),
            Modifier.LN1P,
            Math.log(101),
            Modifier.LN2P,
            Math.log(102),
            Modifier.SQUARE,
            10_000.0,
            Modifier.SQRT,
            10.0,
            Modifier.RECIPROCAL,
            0.01)
        .forEach(
            (modifier, score) ->
                shelf.scores(firstTwo(pages.modifier(modifier)).and(BOOK.ids("a")), score));
  }

  @EngineTest
  void decay(Engine engine) {
    Shelf<Book> shelf = Shelf.books(engine);
    var pages = ScoreFunction.decay(BOOK.pages, 100, 100);
    var all = Queries.<Book>functionScore(Queries.matchAll());
    shelf.scores(all.add(pages), 1, 0.5, 0.0625, 1);
    shelf.scores(all.add(pages.exponential()), 1, 0.5, 0.25, 1);
    shelf.scores(all.add(pages.linear()), 1, 0.5, 0, 1);
    shelf.scores(all.add(pages.offset(100).decay(0.2)), 1, 1, 0.2, 1);
    Duration day = Duration.ofDays(1);
    shelf.scores(
        firstTwo(ScoreFunction.decay(BOOK.restocked, LocalDate.of(2021, 1, 1), day)), 1, 0.5);
    shelf.scores(
        firstTwo(
            ScoreFunction.decay(BOOK.published, Shelf.A.published().plus(day.multipliedBy(2)), day)
                .offset(day)),
        0.5,
        0);
    shelf.scores(
        firstTwo(
            ScoreFunction.decay(
                BOOK.published, DateMath.at(Shelf.A.published()).minus(1, ChronoUnit.DAYS), day)),
        0.5,
        0);
    shelf.scores(firstTwo(ScoreFunction.decay(BOOK.restocked, DateMath.now(), day)), 0, 0);
    var near = ScoreFunction.decay(BOOK.shop, Shelf.PARIS, Distance.ofKilometers(430));
    shelf.scores(firstTwo(near), 0.5, 1);
    shelf.scores(firstTwo(near.offset(Distance.ofKilometers(500))), 1, 1);
  }

  @EngineTest
  void random(Engine engine) {
    Shelf<Book> shelf = Shelf.books(engine);
    double seeded = shelf.score("a", firstTwo(ScoreFunction.random(1)));
    assertThat(shelf.score("a", firstTwo(ScoreFunction.random(1)))).isEqualTo(seeded);
    assertThat(shelf.score("a", firstTwo(ScoreFunction.random(2)))).isNotEqualTo(seeded);
    assertThat(shelf.score("a", firstTwo(ScoreFunction.random()))).isLessThan(1).isNotNegative();
  }

  @NotOn(value = EngineKind.ELASTICSEARCH, because = "its test build has no Painless")
  @EngineTest
  void scripts(Engine engine) {
    Shelf<Book> shelf = Shelf.books(engine);
    Script script = Script.of("_score * doc['price'].value * params.rate").param("rate", 1.5);
    shelf.scores(firstTwo(ScoreFunction.script(script)), 15, 30);
    shelf.scores(Queries.scriptScore(FIRST_TWO, script), 15, 30);
    shelf.scores(Queries.scriptScore(FIRST_TWO, script).minScore(20), 30);
  }

  @EngineTest
  void distanceFeature(Engine engine) {
    Shelf<Book> shelf = Shelf.books(engine);
    Duration day = Duration.ofDays(1);
    shelf.scores(
        Queries.distanceFeature(BOOK.restocked, LocalDate.of(2021, 1, 1), day), 1, 0.5, 1 / 11.0);
    shelf.ranks("bca", Queries.distanceFeature(BOOK.published, Shelf.B.published(), day));
    shelf.ranks("cba", Queries.distanceFeature(BOOK.restocked, DateMath.now(), day));
    shelf.scores(
        Queries.distanceFeature(BOOK.shop, Shelf.PARIS, Distance.ofKilometers(430)).and(FIRST_TWO),
        0.5,
        1);
  }

  @EngineTest
  void rescoring(Engine engine) {
    Shelf<Book> shelf = Shelf.books(engine);
    Rescore<Book> bear = Rescore.top(10, BOOK.author.eq("Bob").and(FIRST_TWO));
    Query<Book> first = FIRST_TWO.boost(3);
    Map.of(
            bear,
            4.0,
            bear.weights(2, 10),
            16.0,
            bear.scoreMode(Rescore.ScoreMode.SUM),
            4.0,
            bear.scoreMode(Rescore.ScoreMode.MULTIPLY),
            3.0,
            bear.scoreMode(Rescore.ScoreMode.AVG),
            2.0,
            bear.scoreMode(Rescore.ScoreMode.MAX),
            3.0,
            bear.scoreMode(Rescore.ScoreMode.MIN),
            1.0)
        .forEach(
            (round, score) ->
                assertThat(
                        shelf
                            .run(search -> search.where(first).where(BOOK.ids("b")).rescore(round))
                            .hits()
                            .get(0)
                            .score())
                    .as("%s", round)
                    .hasValue(score));
    shelf.lists("ba", search -> search.where(first).rescore(bear));
    shelf.lists("ab", search -> search.where(first).rescore(Rescore.top(1, BEAR)));
    shelf.lists(
        "ab",
        search ->
            search.where(first).rescore(bear).rescore(Rescore.top(10, BOOK.ids("a").boost(5))));
  }
}
