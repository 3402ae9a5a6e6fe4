package dev.searchwright.it.query;

import static dev.searchwright.fixtures.documents.BookFields.BOOK;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.searchwright.client.SearchClient;
import dev.searchwright.fixtures.documents.Book;
import dev.searchwright.fixtures.documents.Book.Note;
import dev.searchwright.fixtures.documents.Book.Publisher;
import dev.searchwright.fixtures.documents.Book.Reply;
import dev.searchwright.fixtures.documents.Sample;
import dev.searchwright.hit.Hit;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.query.Query;
import dev.searchwright.search.Index;
import dev.searchwright.search.Search;
import dev.searchwright.search.SearchResult;
import dev.searchwright.value.GeoPoint;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** An index of documents whose ids are single letters, so that a list of hits reads as a word. */
record Shelf<D>(SearchClient client, Index<D> index) {
  static final GeoPoint AMSTERDAM = new GeoPoint(52.37, 4.9);
  static final GeoPoint PARIS = new GeoPoint(48.86, 2.35);
  static final GeoPoint TOKYO = new GeoPoint(35.68, 139.69);

  static final Book A =
      new Book(
          "a",
          "Quick brown fox",
          "The quick brown fox jumps over the lazy dog",
          "Ann Lee",
          List.of("animals", "classic"),
          100,
          10,
          List.of(1, 9),
          2,
          true,
          Instant.parse("2020-01-01T00:00:00Z"),
          LocalDate.of(2021, 1, 1),
          AMSTERDAM,
          new Publisher("North", "NL"),
          List.of(
              new Note("kim", 5, "great story", List.of(new Reply("lou"))),
              new Note("max", 1, "dull story", List.of())));
  static final Book B =
      new Book(
          "b",
          "Brown bear",
          "A brown bear meets a quick salmon",
          "Bob",
          List.of("animals"),
          200,
          20,
          List.of(3, 3, 12),
          1,
          false,
          Instant.parse("2020-01-31T23:30:00Z"),
          LocalDate.of(2021, 1, 2),
          PARIS,
          new Publisher("South", "FR"),
          List.of(
              new Note("kim", 2, "too long", List.of()),
              new Note("max", 4, "great bear", List.of(new Reply("kim"), new Reply("ned")))));
  static final Book C =
      new Book(
          "c",
          "Lazy afternoon",
          "Fox and dog sleep <b>all</b> day & night",
          "Ann Lee",
          List.of("classic", "poetry", "short"),
          300,
          30,
          List.of(4),
          3,
          true,
          Instant.parse("2020-03-01T00:00:00Z"),
          LocalDate.of(2021, 1, 11),
          TOKYO,
          null,
          List.of());
  static final Book D =
      new Book(
          "d", "Quiet", null, null, List.of(), null, 40, List.of(), null, null, null, null, null,
          null, List.of());

  private record Books(Shelf<Book> shelf) {}

  /** The four books, which no test changes. */
  static Shelf<Book> books(Engine engine) {
    return engine.once(Books.class, () -> new Books(of(engine, BOOK, List.of(A, B, C, D)))).shelf();
  }

  static Sample sampleOfText(String id, String text) {
    return new Sample(
        id, text, text, null, null, null, null, null, null, null, null, text, null, null);
  }

  static <T> Shelf<T> of(Engine engine, Index<T> type, List<T> documents) {
    return new Shelf<>(engine.client(), engine.load(type, documents));
  }

  SearchResult<D> run(UnaryOperator<Search<D>> request) {
    return client.search(request.apply(index.search()));
  }

  List<Hit<D>> hits(Query<D> query) {
    return run(search -> search.where(query).size(1000)).hits();
  }

  /** Checks which documents match, whatever their order. */
  void finds(String ids, Query<D> query) {
    assertThat(hits(query).stream().map(Hit::id).sorted().collect(Collectors.joining()))
        .as("%s", query)
        .isEqualTo(ids);
  }

  /** Checks the hits and their order. */
  void ranks(String ids, Query<D> query) {
    lists(ids, search -> search.where(query));
  }

  void lists(String ids, UnaryOperator<Search<D>> request) {
    assertThat(ids(run(request).hits())).as("%s", request.apply(index.search())).isEqualTo(ids);
  }

  /** Checks the scores of all hits, in the order of their ids. */
  void scores(Query<D> query, double... expected) {
    double[] scores =
        hits(query).stream()
            .sorted(Comparator.comparing(Hit::id))
            .mapToDouble(hit -> hit.score().orElseThrow())
            .toArray();
    assertThat(scores).as("%s", query).containsExactly(expected, within(0.002));
  }

  double score(String id, Query<D> query) {
    return hits(query).stream()
        .filter(hit -> hit.id().equals(id))
        .findFirst()
        .orElseThrow()
        .score()
        .orElseThrow();
  }

  static String ids(List<? extends Hit<?>> hits) {
    return hits.stream().map(Hit::id).collect(Collectors.joining());
  }
}
