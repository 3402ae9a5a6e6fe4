package dev.searchwright.internal.tree;

import static dev.searchwright.fixtures.documents.BookFields.BOOK;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.searchwright.aggregation.Aggregations;
import dev.searchwright.fixtures.documents.Book;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.search.Searches;
import dev.searchwright.query.Queries;
import dev.searchwright.query.Query;
import dev.searchwright.query.Rescore;
import dev.searchwright.query.ScoreFunction;
import dev.searchwright.search.Cursor;
import dev.searchwright.search.Search;
import dev.searchwright.value.RawJson;
import dev.searchwright.value.Script;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Requests are walked and rewritten as trees, so a user's text is never taken for a part of one.
 */
class TreesTest {
  private static final Query<Book> TAG = BOOK.tags.eq("x");

  /** It has that condition in each of the twelve places where one can stand. */
  private static final Search<Book> EVERYWHERE =
      BOOK.search()
          .where(
              TAG.or(TAG.negate()),
              BOOK.bool().mustNot(TAG),
              Queries.boosting(Queries.disMax(TAG), TAG, 0.5),
              Queries.functionScore(BOOK.matchAll()).add(ScoreFunction.weight(2, TAG)))
          .postFilter(TAG)
          .rescore(Rescore.top(5, TAG))
          .highlight(BOOK.title.highlight().query(TAG))
          .aggregate(
              BOOK.author
                  .terms()
                  .with(
                      Aggregations.filter(TAG),
                      Aggregations.filters(Map.of(1, TAG)),
                      BOOK.tags.significantTerms().backgroundFilter(TAG)));

  private static SearchNode tree(Search<Book> search) {
    return Searches.spec(search).tree();
  }

  @Test
  void aWalkReachesEveryQuery() {
    assertThat(Trees.find(tree(EVERYWHERE), OperandNode.class, QueryType.TERM)).hasSize(12);
  }

  @Test
  void aRewriteReachesEveryQuery() {
    SearchNode moved =
        Trees.rewrite(
            tree(EVERYWHERE),
            OperandNode.class,
            term -> term.on(FieldModel.of(BOOK.author)),
            QueryType.TERM);

    assertThat(moved)
        .hasToString(EVERYWHERE.toJson().replace("{\"term\":{\"tags\"", "{\"term\":{\"author\""));
  }

  @Test
  void aRewriteThatChangesNothingKeepsTheJson() {
    assertThat(Trees.rewrite(tree(EVERYWHERE), Node.class, node -> node))
        .hasToString(EVERYWHERE.toJson());
  }

  @Test
  void theConditionsOfSortsAndInnerHitsAreReached() {
    Search<Book> search =
        BOOK.search()
            .where(
                BOOK.notes
                    .innerHits(note -> note.stars.eq(1))
                    .sort(
                        BOOK.notes.replies.sort(
                            reply -> reply.by.asc(), reply -> reply.by.eq("x"))))
            .sort(BOOK.notes.sort(note -> note.stars.asc(), note -> note.by.eq("x")));

    assertThat(Trees.find(tree(search), OperandNode.class, QueryType.TERM))
        .map(term -> term.field().path())
        .containsExactly("notes.stars", "notes.replies.by", "notes.by");
  }

  @Test
  void typesThatShareABitAreToldApart() {
    assertThat(Stream.of(AggregationType.values()).filter(tree(EVERYWHERE)::has))
        .containsExactly(
            AggregationType.TERMS,
            AggregationType.FILTER,
            AggregationType.FILTERS,
            AggregationType.SIGNIFICANT_TERMS);
  }

  static Stream<Query<Book>> steady() {
    return Stream.of(
        Queries.scriptScore(BOOK.matchAll(), Script.of("1").param("origin", "nowra")),
        Queries.scriptScore(
            BOOK.matchAll(), Script.of("1").param("random_score", RawJson.of("{}"))),
        Queries.raw(
            "{\"script_score\":{\"script\":{\"params\":{\"gauss\":{\"a\":{\"origin\":\"now\"}}}}}}"),
        Queries.raw("{\"match\":{\"origin\":\"nowra\"}}"));
  }

  @ParameterizedTest
  @MethodSource("steady")
  void dataThatLooksLikeTheClockCanBePaged(Query<Book> query) {
    assertThat(BOOK.search().where(query).after(Cursor.START).toJson())
        .contains("\"sort\":[\"_score\"");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{\"function_score\":{\"random_score\":{}}}",
        "{\"function_score\":{\"functions\":[{\"exp\":{\"published\":{\"origin\":\"now-1d\"}}}]}}",
        "{\"distance_feature\":{\"origin\":\"now\"}}"
      })
  void aRawScoreThatChangesCannot(String json) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> BOOK.search().where(Queries.raw(json)).after(Cursor.START))
        .withMessageContaining("a score that changes");
  }

  @Test
  void aScriptsParameterIsNotInnerHits() {
    Script script = Script.of("true").param("a", 1).param("inner_hits", RawJson.of("{}"));

    assertThat(Rescore.<Book>top(5, Queries.script(script)).toString()).contains("inner_hits");
  }

  @Test
  void howeverManyTypesThereAreNoneLooksLikeBoolOrMatchAll() {
    long trivial = NodeType.bits(QueryType.BOOL, QueryType.MATCH_ALL);

    assertThat(IntStream.range(-200, 200).mapToObj(NodeType::sharedBit))
        .allMatch(bit -> Long.bitCount(bit) == 1 && (bit & trivial) == 0);
    assertThat(
            Stream.of(NodeType.class.getPermittedSubclasses())
                .flatMap(kind -> Stream.of(kind.getEnumConstants()).map(NodeType.class::cast))
                .filter(type -> (type.bit() & trivial) != 0))
        .containsExactly(QueryType.BOOL, QueryType.MATCH_ALL);
  }
}
