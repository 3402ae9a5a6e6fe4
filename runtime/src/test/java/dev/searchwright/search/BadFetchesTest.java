package dev.searchwright.search;

import static dev.searchwright.Refusal.refused;
import static dev.searchwright.fixtures.documents.BookFields.BOOK;
import static dev.searchwright.fixtures.documents.SampleFields.SAMPLE;

import dev.searchwright.Refusal;
import dev.searchwright.fixtures.documents.Book;
import dev.searchwright.fixtures.documents.Sample;
import dev.searchwright.value.GeoPoint;
import dev.searchwright.value.Range;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Known sort values, fetched values and parameters that are refused at the call. */
class BadFetchesTest {
  private static final Search<Book> ALL = BOOK.search();
  private static final Search<Book> BY_PAGES = ALL.sort(BOOK.pages.asc());
  private static final Search<Sample> BY_TICK = SAMPLE.search().sort(SAMPLE.tick.asc());

  static Stream<Refusal> cases() {
    return Stream.of(
        refused("needs a value for each key", () -> BY_PAGES.after(Cursor.at(1, "a", 2))),
        refused("needs a value for each key", () -> BY_PAGES.after(Cursor.at())),
        refused(
            "tick holds nanoseconds from 1970 to 2262",
            () -> BY_TICK.after(Cursor.at(Instant.parse("2263-01-01T00:00:00Z")))),
        refused(
            "pages: the value 7 must be of the type Integer", () -> BY_PAGES.after(Cursor.at("7"))),
        refused("pages: the value 1.5", () -> BY_PAGES.after(Cursor.at(1.5))),
        refused(
            "must be a Distance",
            () -> ALL.sort(BOOK.shop.nearestTo(new GeoPoint(0, 0))).after(Cursor.at(5))),
        refused("is not a cursor", () -> Cursor.parse(Cursor.at(1).toString())),
        refused("must be one key", () -> BOOK.rawSort("{\"a\":\"asc\",\"b\":\"asc\"}")),
        refused("idsOnly() cannot go with select()", () -> ALL.select(BOOK.price).idsOnly()),
        refused("has no source to select from", () -> ALL.idsOnly().select(BOOK.price)),
        refused("publisher is an object", () -> ALL.fields(BOOK.publisher)),
        refused("price is fetched already", () -> ALL.fields(BOOK.price).docValues(BOOK.price)),
        refused("use size()", () -> ALL.parameter("size", "5")),
        refused("The name of a parameter", () -> ALL.parameter("a&b", "5")),
        refused(
            "after() with terminateAfter()",
            () -> ALL.terminateAfter(5).after(Cursor.START).toJson()),
        refused("page with the Hybrid's from()", () -> Hybrid.of(ALL, ALL.from(5))),
        refused(
            "is not one of the ranges",
            () -> BOOK.price.range(List.of(Range.lt(1))).label(Range.lt(2), "x")));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void isRefused(Refusal refusal) {
    refusal.check();
  }
}
