package dev.searchwright.search;

import static dev.searchwright.Refusal.refused;
import static dev.searchwright.fixtures.documents.BookFields.BOOK;
import static dev.searchwright.fixtures.documents.OddFields.ODD;

import dev.searchwright.Refusal;
import dev.searchwright.fixtures.documents.Book;
import dev.searchwright.query.Queries;
import dev.searchwright.query.Query;
import dev.searchwright.query.Rescore;
import dev.searchwright.value.RawJson;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Options that an engine would refuse or misread together are refused at the call. */
class BadCombinationsTest {
  private static final Search<Book> ALL = BOOK.search();
  private static final Query<Book> FOX = BOOK.title.match("fox");

  static Stream<Refusal> combinations() {
    Rescore<Book> rescore = Rescore.top(5, FOX);
    Collapse<Book> collapse = Collapse.by(BOOK.author);
    return Stream.of(
        refused("rescore() with sort()", () -> ALL.rescore(rescore).sort(BOOK.price.asc())),
        refused("rescore() with sort()", () -> ALL.after(Cursor.START).rescore(rescore)),
        refused("rescore() with collapse()", () -> ALL.rescore(rescore).collapse(collapse)),
        refused("after() with collapse()", () -> ALL.collapse(collapse).after(Cursor.START)),
        refused("after() with from()", () -> ALL.after(Cursor.START).from(1)),
        refused("before after()", () -> ALL.after(Cursor.START).sort(BOOK.price.asc())),
        refused("not both", () -> ALL.select(BOOK.price).exclude(BOOK.title)),
        refused(
            "one encoder",
            () -> ALL.highlight(BOOK.title.highlight(), BOOK.summary.highlight().unescaped())),
        refused("completion", () -> ODD.search().select(ODD.plain).suggest(ODD.hint.complete("a"))),
        refused("completion", () -> ODD.search().trackScores().suggest(ODD.hint.complete("a"))),
        refused(
            "completion",
            () ->
                ODD.search().suggest(ODD.hint.complete("a")).option("collapse", RawJson.of("{}"))),
        refused("minScore() with the groups", () -> ALL.minScore(1).collapse(collapse.group(2))),
        refused(
            "author is a keyword",
            () -> Queries.simpleQueryString("a", BOOK.title, BOOK.author).analyzer("standard")),
        refused(
            "would be ignored",
            () -> Queries.queryString("a b", BOOK.title, BOOK.summary).minimumShouldMatch(2)),
        refused(
            "would be ignored",
            () -> Queries.queryString("a b", BOOK.allFields()).minimumShouldMatchPercent(50)),
        refused("Queries.raw", () -> ALL.option("query", RawJson.of("{}"))));
  }

  @ParameterizedTest
  @MethodSource("combinations")
  void isRefused(Refusal refusal) {
    refusal.check();
  }
}
