package dev.searchwright.it.query;

import static dev.searchwright.fixtures.documents.BookFields.BOOK;
import static dev.searchwright.fixtures.documents.SampleFields.SAMPLE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.searchwright.fixtures.documents.Book;
import dev.searchwright.fixtures.documents.Sample;
import dev.searchwright.hit.Hit;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.query.Escape;
import dev.searchwright.query.NestedClause;
import dev.searchwright.query.Queries;
import dev.searchwright.query.Query;
import dev.searchwright.search.Search;
import dev.searchwright.value.DateMath;
import dev.searchwright.value.Distance;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.TimeZone;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

class UserTextTest {
  private static final List<String> TEXTS =
      List.of(
          "say \"hi\"",
          "back\\slash\\",
          "tab\t\u0001nul\u0000\nline",
          "😀 smile",
          "*",
          "a?c",
          "abc",
          "a.c",
          "word:abc",
          "abc OR hi",
          "NOT smile",
          ">ab",
          "<=zz",
          "/a.c/",
          "[a TO z]",
          "(abc",
          "-abc",
          "abc~2",
          "ab*",
          "@",
          "a|b&c",
          "\\d<1-9>",
          "{\"match_all\":{}}",
          "İı ß");

  private static Shelf<Sample> shelf(Engine engine) {
    return Shelf.of(
        engine,
        SAMPLE,
        IntStream.range(0, TEXTS.size())
            .mapToObj(i -> Shelf.sampleOfText("" + (char) ('a' + i), TEXTS.get(i)))
            .toList());
  }

  private static String having(Predicate<String> test) {
    return IntStream.range(0, TEXTS.size())
        .filter(i -> test.test(TEXTS.get(i)))
        .mapToObj(i -> "" + (char) ('a' + i))
        .collect(Collectors.joining());
  }

  @EngineTest
  void textStaysTextInKeywordQueries(Engine engine) {
    Shelf<Sample> shelf = shelf(engine);
    for (String text : TEXTS) {
      for (var field : List.of(SAMPLE.word, SAMPLE.unindexed)) {
        shelf.finds(having(text::equals), field.eq(text));
        shelf.finds(having(text::equals), field.eq(text).caseInsensitive());
        shelf.finds(having(other -> other.startsWith(text)), field.prefix(text));
        shelf.finds(having(other -> other.startsWith(text)), field.prefix(text).caseInsensitive());
        shelf.finds(
            having(other -> other.contains(text)),
            field.wildcard("*" + Escape.wildcard(text) + "*"));
        shelf.finds(
            having(other -> other.endsWith(text)), field.regexp(".*" + Escape.regexp(text)));
      }
    }
  }

  @EngineTest
  void anEscapedQueryStringFindsWhatMatchFinds(Engine engine) {
    Shelf<Sample> shelf = shelf(engine);
    for (String text : Stream.concat(TEXTS.stream(), Stream.of("", "  ", "hi + smile")).toList()) {
      // Each word of the text is a phrase, as punctuation within it may split it.
      Query<Sample> words =
          Queries.anyOf(
              Arrays.stream(text.split("\\s+", -1)).map(SAMPLE.text::matchPhrase).toList());
      String expected =
          shelf.hits(words).stream().map(Hit::id).sorted().collect(Collectors.joining());
      shelf.finds(expected, Queries.queryString(Escape.queryString(text), SAMPLE.text));
      shelf.finds(expected, Queries.simpleQueryString(Escape.queryString(text), SAMPLE.text));
    }
    shelf.finds("a", Queries.queryString(Escape.queryString("say + hi"), SAMPLE.text).allWords());
    shelf.finds(
        "a", Queries.simpleQueryString(Escape.queryString("say + hi"), SAMPLE.text).allWords());
    shelf.finds("dk", SAMPLE.text.match("NOT smile"));
    shelf.finds("", Queries.multiMatch("*", SAMPLE.text));
  }

  @EngineTest
  void localeAndTimeZoneDoNotMatter(Engine engine) {
    Shelf<Book> shelf = Shelf.books(engine);
    Supplier<Search<Book>> search =
        () ->
            shelf
                .index()
                .search()
                .where(BOOK.price.between(9.5, 1000.5))
                .where(BOOK.restocked.eq(LocalDate.of(2021, 1, 2)))
                .where(
                    BOOK.published.lte(
                        DateMath.at(Shelf.B.published()).plus(1, ChronoUnit.MINUTES)))
                .where(BOOK.shop.withinDistance(Shelf.PARIS, Distance.ofMiles(1.5)))
                .where(
                    Queries.multiMatch("bear", BOOK.title.boosted(1.5))
                        .minimumShouldMatchPercent(50))
                .where(
                    BOOK.notes.innerHits(n -> n.stars.gt(1)).scoreMode(NestedClause.ScoreMode.MIN))
                .sort(BOOK.restocked.asc().missing(LocalDate.EPOCH));
    String json = search.get().toJson();
    Locale locale = Locale.getDefault();
    TimeZone zone = TimeZone.getDefault();
    try {
      TimeZone.setDefault(TimeZone.getTimeZone("Pacific/Kiritimati"));
      for (String tag : List.of("tr-TR", "ar-EG", "th-TH-u-ca-buddhist-nu-thai")) {
        Locale.setDefault(Locale.forLanguageTag(tag));
        assertThat(search.get().toJson()).isEqualTo(json);
        assertThat(shelf.client().search(search.get()).documents()).containsExactly(Shelf.B);
      }
    } finally {
      Locale.setDefault(locale);
      TimeZone.setDefault(zone);
    }
  }
}
