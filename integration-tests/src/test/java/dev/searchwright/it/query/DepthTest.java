package dev.searchwright.it.query;

import static dev.searchwright.fixtures.documents.BookFields.BOOK;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.searchwright.fixtures.documents.Book;
import dev.searchwright.fixtures.documents.BookQuery;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.query.Queries;
import dev.searchwright.query.Query;
import dev.searchwright.query.ScoreFunction;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Whatever can be built, the engines parse; one level more is refused at the call. */
class DepthTest {
  private static final Query<Book> BOB = BOOK.author.eq("Bob");
  private static final Query<Book> BEAR = BOOK.title.match("bear");
  private static final Query<Book> NOBODY = BOOK.author.eq("nobody");

  /** Each keeps the one book that its argument matches. */
  private static final List<UnaryOperator<Query<Book>>> WRAPPERS =
      List.of(
          query -> query.and(BOB).or(NOBODY),
          query -> query.negate().and(BOB).negate().and(BOB),
          query -> Queries.<Book>bool().must(query),
          query -> Queries.<Book>bool().should(query).filter(BOB).minimumShouldMatch(0),
          query -> query.and(BEAR).boost(1),
          query -> query.and(BEAR).unscored().named("n"),
          Queries::constantScore,
          query -> Queries.disMax(query, NOBODY),
          query -> Queries.boosting(query, NOBODY, 1),
          query -> Queries.boosting(BOB, query, 1),
          Queries::functionScore,
          query -> Queries.functionScore(BOB).add(ScoreFunction.weight(1, query)),
          query -> BookQuery.where().author("Bob").and(query).or(NOBODY));

  @EngineTest
  void theDeepestQueryRuns(Engine engine) {
    Shelf<Book> shelf = Shelf.books(engine);
    for (UnaryOperator<Query<Book>> wrapper : WRAPPERS) {
      List<Query<Book>> built =
          new ArrayList<>(List.of(BOOK.notes.any(n -> n.replies.any(r -> r.by.eq("ned")))));
      assertThatIllegalArgumentException()
          .isThrownBy(
              () ->
                  IntStream.range(0, 30)
                      .forEach(level -> built.add(wrapper.apply(built.get(level)))))
          .withMessageContaining("29 levels");
      Query<Book> deepest = built.get(built.size() - 1);
      assertThat(built).hasSizeGreaterThan(8);
      shelf.lists("b", search -> search.where(deepest).postFilter(deepest));
    }
  }

  @EngineTest
  void longChainsAreFlat(Engine engine) {
    Shelf<Book> shelf = Shelf.books(engine);
    Query<Book> any = Queries.absent();
    Query<Book> all = Queries.absent();
    for (int i = 0; i < 300; i++) {
      any = any.or(BOOK.author.eq(i == 250 ? "Bob" : "writer " + i));
      all = BOOK.author.eq(i == 250 ? "Bob" : "writer " + i).negate().and(all);
    }
    shelf.finds("b", any);
    shelf.finds("acd", all);
  }
}
