package dev.searchwright.it.query;

import static dev.searchwright.fixtures.documents.BookFields.BOOK;
import static java.time.temporal.ChronoUnit.DAYS;
import static java.time.temporal.ChronoUnit.MINUTES;
import static java.time.temporal.ChronoUnit.MONTHS;
import static java.time.temporal.ChronoUnit.YEARS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.searchwright.fixtures.documents.Book;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineKind;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.it.engine.NotOn;
import dev.searchwright.query.Queries;
import dev.searchwright.value.DateMath;
import dev.searchwright.value.Range;
import dev.searchwright.value.RawJson;
import dev.searchwright.value.Script;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Set;

class ExactQueriesTest {
  @EngineTest
  void wholeValues(Engine engine) {
    Shelf<Book> shelf = Shelf.books(engine);
    shelf.finds("ac", BOOK.author.eq("Ann Lee"));
    shelf.finds("", BOOK.author.eq("ann lee"));
    shelf.finds("ac", BOOK.author.eq("ann lee").caseInsensitive());
    shelf.finds("a", BOOK.title.keyword.eq("Quick brown fox"));
    shelf.finds("b", BOOK.pages.eq(200));
    shelf.finds("b", BOOK.inPrint.eq(false));
    shelf.finds("b", BOOK.publisher.country.eq("FR"));
    shelf.finds("abc", BOOK.tags.in("animals", "poetry"));
    shelf.finds("ad", BOOK.price.in(10, 40));
    shelf.finds("", BOOK.tags.in(List.of()));
    shelf.finds("bd", BOOK.ids("b", "d", "z", ""));
    shelf.finds("", BOOK.ids(List.of()));
  }

  @EngineTest
  void setsOfValues(Engine engine) {
    Shelf<Book> shelf = Shelf.books(engine);
    String name = shelf.index().indexName();
    shelf.finds("ac", BOOK.tags.inLookup(name, "c", BOOK.tags));
    shelf.finds("b", BOOK.title.keyword.inLookup(name, "b", BOOK.title.keyword));
    shelf.finds("a", BOOK.ratings.inLookup(name, "b", BOOK.tagsNeeded));
    shelf.finds("", BOOK.tags.inLookup(name, "nobody", BOOK.tags));
    List<String> wanted = List.of("animals", "classic", "poetry", "animals");
    shelf.finds("ac", BOOK.tags.containsAtLeast(2, wanted));
    shelf.finds("", BOOK.tags.containsAtLeast(1, List.of()));
    shelf.finds("ab", BOOK.tags.containsAtLeast(BOOK.tagsNeeded, wanted));
    shelf.finds("a", BOOK.ratings.containsAtLeast(BOOK.tagsNeeded, List.of(1, 9, 4)));
  }

  @NotOn(value = EngineKind.ELASTICSEARCH, because = "its test build has no Painless")
  @EngineTest
  void scripts(Engine engine) {
    Shelf<Book> shelf = Shelf.books(engine);
    shelf.finds(
        "a",
        BOOK.tags.containsAtLeast(Script.of("params.num_terms"), List.of("animals", "classic")));
    shelf.finds(
        "cd", Queries.script(Script.of("doc['price'].value > params.limit").param("limit", 25)));
    Script byTitle = Script.of("doc['title.keyword'].value == params.title");
    shelf.finds("d", Queries.script(byTitle.param("title", "Quiet")));
    shelf.finds("", Queries.script(byTitle.param("title", "' || true || '")));
    Script chosen =
        Script.of("params.on && params.ids.contains(doc['id'].value)").param("on", true);
    shelf.finds("bd", Queries.script(chosen.param("ids", Set.of("b", "d"))));
    shelf.finds("c", Queries.script(chosen.param("ids", RawJson.of("[\"c\"]"))));

    String id = engine.newIndexName("script");
    engine.call(
        "PUT",
        "/_scripts/" + id,
        "{\"script\":{\"lang\":\"painless\",\"source\":\"doc['price'].value < params.limit\"}}");
    shelf.finds("a", Queries.script(Script.stored(id).param("limit", 15)));
    engine.call("DELETE", "/_scripts/" + id, null);
  }

  @EngineTest
  void ranges(Engine engine) {
    Shelf<Book> shelf = Shelf.books(engine);
    shelf.finds("a", BOOK.pages.lt(200));
    shelf.finds("ab", BOOK.pages.lte(200));
    shelf.finds("c", BOOK.pages.gt(200));
    shelf.finds("bc", BOOK.pages.gte(200));
    shelf.finds("bc", BOOK.price.between(20, 30));
    shelf.finds("", BOOK.price.between(30, 20));
    shelf.finds("b", BOOK.price.within(Range.halfOpen(20.0, 30.0)));
    shelf.finds("d", BOOK.price.within(Range.gt(30.0)));
    shelf.finds("abc", BOOK.pages.within(new Range<>(null, false, null, false)));
    shelf.finds("b", BOOK.author.gt("B"));
    shelf.finds("c", BOOK.ratings.between(4, 8));
  }

  @EngineTest
  void datesAreExactWhateverTheFormat(Engine engine) {
    Shelf<Book> shelf = Shelf.books(engine);
    Instant late = Shelf.B.published();
    shelf.finds("b", BOOK.published.eq(late));
    shelf.finds("", BOOK.published.eq(late.plusMillis(1)));
    shelf.finds("a", BOOK.published.lte(late.minusMillis(1)));
    shelf.finds("bc", BOOK.published.gt(late.minusMillis(1)));
    shelf.finds("b", BOOK.restocked.eq(LocalDate.of(2021, 1, 2)));
    shelf.finds("ac", BOOK.restocked.in(LocalDate.of(2021, 1, 1), LocalDate.of(2021, 1, 11)));
    shelf.finds("", BOOK.restocked.in(List.of()));
    shelf.finds("c", BOOK.restocked.gt(LocalDate.of(2021, 1, 2)));
  }

  @EngineTest
  void dateMath(Engine engine) {
    Shelf<Book> shelf = Shelf.books(engine);
    DateMath newYear = DateMath.at(Shelf.A.published());
    shelf.finds("a", BOOK.published.lt(newYear.plus(1, MINUTES)));
    shelf.finds("ab", BOOK.published.lt(newYear.plus(1, MONTHS)));
    shelf.finds("abc", BOOK.published.between(DateMath.now().minus(200, YEARS), DateMath.now()));
    shelf.finds("", BOOK.restocked.gte(DateMath.now().roundedTo(DAYS)));
    DateMath january = newYear.plus(10, DAYS).roundedTo(MONTHS);
    shelf.finds("ab", BOOK.published.between(january, january));
    shelf.finds("c", BOOK.published.gt(january));
    shelf.finds("a", BOOK.published.lte(january).timeZone(ZoneId.of("Europe/Paris")));
    shelf.finds("b", BOOK.published.between(january, january).timeZone(ZoneOffset.ofHours(-5)));
    shelf.finds("bc", BOOK.restocked.gte(newYear.plus(1, YEARS).plus(1, DAYS)));
  }

  @EngineTest
  void presence(Engine engine) {
    Shelf<Book> shelf = Shelf.books(engine);
    shelf.finds("abc", BOOK.summary.exists());
    shelf.finds("d", BOOK.tags.missing());
    shelf.finds("ab", BOOK.publisher.exists());
    shelf.finds("ab", BOOK.notes.exists());
    shelf.finds("cd", BOOK.notes.missing());
  }

  @EngineTest
  void patterns(Engine engine) {
    Shelf<Book> shelf = Shelf.books(engine);
    shelf.finds("ad", BOOK.title.keyword.prefix("Qui"));
    shelf.finds("", BOOK.title.keyword.prefix("qui"));
    shelf.finds("ad", BOOK.title.keyword.prefix("qui").caseInsensitive());
    shelf.finds("b", BOOK.title.keyword.wildcard("*Br?wn*"));
    shelf.finds("ab", BOOK.title.keyword.wildcard("*Br?wn*").caseInsensitive());
    shelf.finds("b", BOOK.author.regexp("B[aeiou]b"));
    shelf.finds("b", BOOK.author.regexp("bob|lee").caseInsensitive());
  }

  @EngineTest
  void fuzzy(Engine engine) {
    Shelf<Book> shelf = Shelf.books(engine);
    shelf.finds("c", BOOK.tags.fuzzy("peotry"));
    shelf.finds("", BOOK.tags.fuzzy("peotry").maxEdits(0));
    shelf.finds("c", BOOK.tags.fuzzy("peotry").maxEdits(1));
    shelf.finds("", BOOK.tags.fuzzy("peotry").maxEdits(1).transpositions(false));
    shelf.finds("", BOOK.tags.fuzzy("peotry").prefixLength(2));
    shelf.finds("ab", BOOK.publisher.name.fuzzy("Sorth").maxEdits(1));
    assertThat(shelf.hits(BOOK.publisher.name.fuzzy("Sorth").maxEdits(1).maxExpansions(1)))
        .hasSize(1);
  }

  @EngineTest
  void escapeHatches(Engine engine) {
    Shelf<Book> shelf = Shelf.books(engine);
    shelf.finds(
        "b", Queries.<Book>raw("{\"term\": {\"author\": \"Bob\"}}").or(Queries.matchNone()));
    shelf.finds("b", BOOK.author.eq("bob").option("case_insensitive", true));
    shelf.finds("", BOOK.author.regexp("@").option("flags", "NONE"));
    shelf.finds("a", BOOK.title.match("quick brown").option("minimum_should_match", 2));
    shelf.scores(BOOK.pages.gt(200).option("boost", 2.5), 2.5);
    shelf.finds("a", BOOK.title.match("quick brown").option("operator", RawJson.of("\"and\"")));
    assertThat(shelf.run(search -> search.option("terminate_after", RawJson.of("1"))).hits())
        .hasSize(1);
  }
}
