package dev.searchwright.it.query;

import static dev.searchwright.fixtures.documents.BookFields.BOOK;
import static org.assertj.core.api.Assertions.assertThat;

import dev.searchwright.aggregation.Buckets;
import dev.searchwright.aggregation.DateStats;
import dev.searchwright.aggregation.Percentiles;
import dev.searchwright.fixtures.documents.Book;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.query.BoolQuery;
import dev.searchwright.query.Queries;
import dev.searchwright.search.SearchResult;
import dev.searchwright.suggest.TermSuggester;
import dev.searchwright.value.DateMath;
import dev.searchwright.value.Distance;
import dev.searchwright.value.Range;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;

/** What a new user types first. */
class ShorthandsTest {
  @EngineTest
  void negations(Engine engine) {
    Shelf<Book> shelf = Shelf.books(engine);

    shelf.finds("bd", BOOK.author.ne("Ann Lee"));
    shelf.finds("cd", BOOK.pages.notIn(List.of(100, 200)));
    shelf.finds("abcd", BOOK.tags.notIn(List.of()));
    shelf.finds("cd", Queries.not(BOOK.title.match("brown")));
    shelf.finds("cd", BOOK.pages.notIn(100, 200));
    shelf.finds("bcd", BOOK.price.ne(10));
  }

  @EngineTest
  void severalConditionsAtOnce(Engine engine) {
    Shelf<Book> shelf = Shelf.books(engine);

    shelf.lists("c", search -> search.where(BOOK.author.eq("Ann Lee"), BOOK.price.gt(15)));
    shelf.lists(
        "a", search -> search.where(List.of(BOOK.tags.eq("animals"), BOOK.tags.eq("classic"))));
    shelf.finds("ad", BOOK.bool().should(BOOK.price.eq(10), BOOK.price.eq(40)));
  }

  @EngineTest
  void aShareOfAlternatives(Engine engine) {
    Shelf<Book> shelf = Shelf.books(engine);
    BoolQuery<Book> tags =
        BOOK.bool()
            .filter(BOOK.price.gt(0))
            .should(BOOK.tags.eq("animals"), BOOK.tags.eq("classic"), BOOK.tags.eq("poetry"));

    shelf.finds("abc", tags.minimumShouldMatchPercent(10));
    shelf.finds("ac", tags.minimumShouldMatchPercent(67));
    shelf.finds("", tags.minimumShouldMatchPercent(100));
  }

  @EngineTest
  void singleIndexedWords(Engine engine) {
    Shelf<Book> shelf = Shelf.books(engine);

    shelf.finds("ab", BOOK.title.token("brown"));
    shelf.finds("", BOOK.title.token("Brown"));
    shelf.finds("ab", BOOK.title.token("Brown").caseInsensitive());
    shelf.finds("ad", BOOK.title.tokenPrefix("qui"));
    shelf.finds("c", BOOK.title.tokenWildcard("*noon"));
    shelf.finds("ab", BOOK.title.tokenRegexp("fox|bear"));
  }

  @EngineTest
  void fieldsChosenAtRunTime(Engine engine) {
    Shelf.books(engine).finds("ac", Queries.multiMatch("fox", List.of(BOOK.title, BOOK.summary)));
  }

  @EngineTest
  void defaultPercentiles(Engine engine) {
    var spread = BOOK.price.percentiles();

    Percentiles found = Shelf.books(engine).run(search -> search.aggregate(spread)).get(spread);

    assertThat(found.toMap()).containsOnlyKeys(1.0, 5.0, 25.0, 50.0, 75.0, 95.0, 99.0);
    assertThat(found.at(50).orElseThrow()).isBetween(20.0, 30.0);
  }

  @EngineTest
  void theMeanAndStatisticsOfDates(Engine engine) {
    Shelf<Book> shelf = Shelf.books(engine);
    var mean = BOOK.published.avg();
    var stats = BOOK.restocked.stats();

    SearchResult<Book> all = shelf.run(search -> search.aggregate(mean, stats));
    SearchResult<Book> none =
        shelf.run(search -> search.where(BOOK.ids("d")).aggregate(mean, stats));

    assertThat(all.get(mean)).contains(Instant.parse("2020-01-31T07:50:00Z"));
    assertThat(all.get(stats))
        .isEqualTo(
            new DateStats<>(
                3,
                Optional.of(Shelf.A.restocked()),
                Optional.of(Shelf.C.restocked()),
                Optional.of(LocalDate.of(2021, 1, 4))));
    assertThat(none.get(mean)).isEmpty();
    assertThat(none.get(stats))
        .isEqualTo(new DateStats<>(0, Optional.empty(), Optional.empty(), Optional.empty()));
  }

  @EngineTest
  void rangesCanBeShown(Engine engine) {
    LocalDate fifth = LocalDate.of(2021, 1, 5);
    var prices =
        BOOK.price
            .range(Range.lt(15.0), Range.halfOpen(15.0, 32.5), Range.gte(32.5))
            .label(Range.lt(15.0), "cheap");
    var days = BOOK.restocked.dateRange(List.of(Range.lt(fifth), Range.gte(fifth)));
    var formatted =
        BOOK.restocked.dateRange(List.of(Range.lt(fifth), Range.gte(fifth)), "d/M/yyyy");
    var months =
        BOOK.published.dateMathRange(
            List.of(Range.gte(DateMath.at(Shelf.A.published()).plus(1, ChronoUnit.MONTHS))),
            ZoneOffset.UTC,
            "yyyy-MM");
    var rings = BOOK.shop.geoDistance(Shelf.PARIS, List.of(Range.lt(Distance.ofKilometers(500))));

    SearchResult<Book> result =
        Shelf.books(engine).run(search -> search.aggregate(prices, days, formatted, months, rings));

    assertThat(shown(result.get(prices))).containsExactly("cheap: 1", "15-32.5: 2", "32.5-*: 1");
    assertThat(shown(result.get(days))).containsExactly("*-2021-01-05: 2", "2021-01-05-*: 1");
    assertThat(shown(result.get(formatted))).containsExactly("*-5/1/2021: 2", "5/1/2021-*: 1");
    assertThat(shown(result.get(months))).containsExactly("2020-02-*: 1");
    assertThat(shown(result.get(rings))).containsExactly("*-500000m: 2");
  }

  private static List<String> shown(Buckets<Book, ?> buckets) {
    return buckets.buckets().stream()
        .map(bucket -> bucket.keyAsString() + ": " + bucket.count())
        .toList();
  }

  @EngineTest
  void suggestionsAloneAndOnAKeyword(Engine engine) {
    var author = BOOK.author.suggestTerms("Ann Lea");

    SearchResult<Book> result =
        Shelf.books(engine).run(search -> search.suggest(author).suggestionsOnly());

    assertThat(result.get(author).options())
        .map(TermSuggester.Option::text)
        .containsExactly("Ann Lee");
    assertThat(result.hits()).isEmpty();
  }
}
