package dev.searchwright.it.query;

import static dev.searchwright.fixtures.documents.BookFields.BOOK;
import static org.assertj.core.api.Assertions.assertThat;

import dev.searchwright.fixtures.documents.Book;
import dev.searchwright.fixtures.documents.BookFields;
import dev.searchwright.hit.Hit;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.query.Queries;
import dev.searchwright.query.Query;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Random conditions return on the engine what they return in plain Java. */
class AlgebraPropertyTest {
  private static final long SEED = 20_240_229;
  private static final List<String> WORDS = List.of("ant", "bee", "cat", "cow");

  private final Random random = new Random(SEED);

  /** A query and its meaning, which is null for an absent condition. */
  private record Case<S, T>(Query<S> query, Predicate<T> meaning) {}

  @EngineTest
  void theEngineAgreesWithJava(Engine engine) {
    List<Book> books = IntStream.range(0, 60).mapToObj(i -> book("b" + i)).toList();
    Shelf<Book> shelf = Shelf.of(engine, BOOK, books);
    int selective = 0;
    for (int round = 0; round < 400; round++) {
      Case<Book, Book> tree = tree(4, this::onBook);
      List<String> expected =
          books.stream()
              .filter(tree.meaning == null ? book -> true : tree.meaning)
              .map(Book::id)
              .toList();
      assertThat(shelf.hits(tree.query))
          .as("round %d: %s", round, tree.query)
          .extracting(Hit::id)
          .containsExactlyInAnyOrderElementsOf(expected);
      selective += expected.isEmpty() || expected.size() == books.size() ? 0 : 1;
    }
    assertThat(selective).as("trees that tell documents apart").isGreaterThan(200);
  }

  private <S, T> Case<S, T> tree(int depth, Supplier<Case<S, T>> leaf) {
    int kind = depth == 0 ? 8 + random.nextInt(6) : random.nextInt(11);
    if (kind > 8) {
      return leaf.get();
    }
    if (kind == 8) {
      return List.<Case<S, T>>of(
              new Case<>(Queries.absent(), null),
              new Case<>(Queries.absent(), null),
              new Case<>(Queries.matchAll(), value -> true),
              new Case<>(Queries.matchNone(), value -> false))
          .get(random.nextInt(4));
    }
    Case<S, T> left = tree(depth - 1, leaf);
    if (kind == 7) {
      Query<S> query = left.query;
      return new Case<>(
          List.of(query.boost(2), query.named("n"), query.unscored(), Queries.constantScore(query))
              .get(random.nextInt(4)),
          left.meaning);
    }
    if (kind >= 5) {
      return new Case<>(left.query.negate(), left.meaning == null ? null : left.meaning.negate());
    }
    Case<S, T> right = tree(depth - 1, leaf);
    boolean and = kind < 2;
    Query<S> query =
        and
            ? left.query.and(right.query)
            : kind == 4 ? Queries.disMax(left.query, right.query) : left.query.or(right.query);
    if (left.meaning == null || right.meaning == null) {
      return new Case<>(query, left.meaning == null ? right.meaning : left.meaning);
    }
    return new Case<>(
        query, and ? left.meaning.and(right.meaning) : left.meaning.or(right.meaning));
  }

  private Case<Book, Book> onBook() {
    String word = word();
    int number = random.nextInt(5);
    List<String> words = some(this::word);
    return switch (random.nextInt(11)) {
      case 0 -> new Case<>(BOOK.author.eq(word), book -> word.equals(book.author()));
      case 1 -> new Case<>(BOOK.tags.in(words), book -> any(book.tags(), words::contains));
      case 2 ->
          new Case<>(BOOK.pages.lt(number), book -> book.pages() != null && book.pages() < number);
      case 3 ->
          new Case<>(
              BOOK.ratings.between(number, number + 1),
              book -> any(book.ratings(), rating -> rating == number || rating == number + 1));
      case 4 -> new Case<>(BOOK.tags.missing(), book -> !any(book.tags(), tag -> true));
      case 5 ->
          new Case<>(BOOK.tags.prefix("c"), book -> any(book.tags(), tag -> tag.startsWith("c")));
      case 6 ->
          new Case<>(
              BOOK.summary.match(word),
              book -> book.summary() != null && book.summary().contains(word));
      case 7 -> new Case<>(BOOK.notes.exists(), book -> any(book.notes(), note -> true));
      default -> nested(BOOK.notes::any, Book::notes, tree(2, this::onNote));
    };
  }

  private Case<BookFields.Notes, Book.Note> onNote() {
    String word = word();
    int stars = random.nextInt(5);
    return switch (random.nextInt(4)) {
      case 0 -> new Case<>(BOOK.notes.by.eq(word), note -> word.equals(note.by()));
      case 1 -> new Case<>(BOOK.notes.stars.gte(stars), note -> note.stars() >= stars);
      case 2 -> new Case<>(BOOK.notes.by.missing(), note -> note.by() == null);
      default ->
          nested(
              BOOK.notes.replies::any,
              Book.Note::replies,
              tree(
                  1,
                  () ->
                      new Case<>(
                          BOOK.notes.replies.by.eq(word),
                          (Book.Reply reply) -> word.equals(reply.by()))));
    };
  }

  private static <P, S, T, E> Case<P, T> nested(
      Function<Query<S>, Query<P>> door, Function<T, List<E>> elements, Case<S, E> inner) {
    return new Case<>(
        door.apply(inner.query),
        inner.meaning == null ? null : value -> any(elements.apply(value), inner.meaning));
  }

  private static <T> boolean any(List<T> values, Predicate<T> test) {
    return values != null && values.stream().anyMatch(test);
  }

  private Book book(String id) {
    Supplier<Book.Note> note =
        () ->
            new Book.Note(
                maybe(word()),
                random.nextInt(5),
                null,
                maybe(some(() -> new Book.Reply(maybe(word())))));
    return new Book(
        id,
        null,
        maybe(String.join(" ", some(this::word))),
        maybe(word()),
        maybe(some(this::word)),
        maybe(random.nextInt(5)),
        0,
        maybe(some(() -> random.nextInt(6))),
        null,
        null,
        null,
        null,
        null,
        null,
        maybe(some(note)));
  }

  private String word() {
    return WORDS.get(random.nextInt(WORDS.size()));
  }

  private <T> T maybe(T value) {
    return random.nextInt(5) == 0 ? null : value;
  }

  private <T> List<T> some(Supplier<T> element) {
    return Stream.generate(element).limit(random.nextInt(4)).toList();
  }
}
