package dev.searchwright.query;

import static dev.searchwright.fixtures.documents.BookFields.BOOK;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.sun.management.ThreadMXBean;
import dev.searchwright.aggregation.Aggregations;
import dev.searchwright.fixtures.documents.Book;
import dev.searchwright.fixtures.documents.BookQuery;
import dev.searchwright.fixtures.documents.Embedding;
import dev.searchwright.fixtures.documents.EmbeddingFields;
import dev.searchwright.search.Search;
import dev.searchwright.value.DateMath;
import dev.searchwright.value.RawJson;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Queries and searches as values. */
class QueryValuesTest {
  private static final Query<Book> FOX = BOOK.title.match("fox");
  private static final Query<Book> CHEAP = BOOK.price.lt(10);
  private static final Query<Book> ABSENT = Queries.ifPresent((String) null, BOOK.author::eq);

  @Test
  void valuesOfOtherKindsDifferEvenWithTheSameJson() {
    assertThat(RawJson.of("\"now\""))
        .hasToString(DateMath.now().toString())
        .isNotEqualTo(DateMath.now());
  }

  @Test
  void valuesAreEqualByWhatTheySay() {
    assertThat(BOOK.title.match("a").allWords().boost(2))
        .isEqualTo(BOOK.title.match("a").boost(2).allWords())
        .hasSameHashCodeAs(BOOK.title.match("a").boost(2).allWords())
        .isNotEqualTo(BOOK.title.match("a"));
    assertThat(FOX.and(CHEAP).and(CHEAP)).isEqualTo(FOX.and(CHEAP.and(CHEAP)));
    assertThat(BOOK.search().size(1).where(FOX)).isEqualTo(BOOK.search().where(FOX).size(1));
    assertThat(BOOK.search())
        .isNotEqualTo(BOOK.index("other").search())
        .isNotEqualTo(BOOK.search().routing("r"));
    assertThat(BOOK.search().aggregate(Aggregations.filters(Map.of("one", CHEAP))))
        .isNotEqualTo(BOOK.search().aggregate(Aggregations.filters(Map.of("other", CHEAP))));
    assertThat(ABSENT).isNotEqualTo(Queries.matchAll());
    assertThat(CHEAP).hasToString("{\"range\":{\"price\":{\"lt\":10.0}}}");
  }

  @Test
  void nothingChangesAValue() {
    List<String> tags = new ArrayList<>(List.of("a"));
    float[] vector = {1, 2};
    Query<Embedding> near = EmbeddingFields.EMBEDDING.vector.knn(vector, 1);
    Search<Book> search = BOOK.search().where(BOOK.tags.in(tags)).sort(BOOK.price.asc());
    String before = near + search.toJson();
    tags.add("b");
    vector[0] = 9;
    assertThat(search.where(FOX).sort(BOOK.pages.desc()).select(BOOK.pages)).isNotEqualTo(search);
    assertThat(near + search.toJson()).isEqualTo(before);
  }

  @Test
  void anAbsentConditionDropsOut() {
    assertThat(
            List.of(FOX.and(ABSENT), ABSENT.and(FOX), FOX.or(ABSENT), Queries.anyOf(ABSENT, FOX)))
        .containsOnly(FOX);
    assertThat(
            List.of(
                ABSENT.negate(),
                ABSENT.boost(2),
                ABSENT.named("n"),
                ABSENT.unscored(),
                Queries.allOf(ABSENT, ABSENT),
                Queries.constantScore(ABSENT).boost(2),
                Queries.disMax(ABSENT),
                BOOK.notes.any(Queries.absent()).boost(2),
                BookQuery.where()))
        .allMatch(Query::isAbsent);
    assertThat(BOOK.search().where(ABSENT).filter(ABSENT).postFilter(ABSENT).toJson())
        .isEqualTo("{}");
    assertThat(Queries.ifPresent(List.<String>of(), tags -> BOOK.tags.in(tags)).isAbsent())
        .isFalse();
  }

  @Test
  void eachConditionGoesInItsContext() {
    Query<Book> boosted = CHEAP.boost(2);
    assertThat(
            BOOK.search()
                .where(CHEAP)
                .where(FOX.and(boosted))
                .where(FOX.negate())
                .filter(FOX)
                .toJson())
        .isEqualTo(
            "{\"query\":{\"bool\":{\"must\":[%s,%s],\"filter\":[%s,%s],\"must_not\":[%s]}}}",
            FOX, boosted, CHEAP, FOX, FOX);
  }

  @Test
  void chainsBuildInLinearSpace() {
    List<BinaryOperator<Query<Book>>> links =
        List.of(
            Query::and,
            Query::or,
            (chain, next) -> next.and(chain),
            (chain, next) -> chain.and(next.negate()),
            (chain, next) ->
                (chain instanceof BoolQuery<Book> bool ? bool : Queries.<Book>bool()).should(next));
    for (BinaryOperator<Query<Book>> link : links) {
      // Copying the chain at each step, which is how time would grow, would make this 100 times.
      assertThat(allocated(link, 100_000)).isLessThan(20 * allocated(link, 10_000));
    }
    Search<Book> search = BOOK.search();
    for (int i = 0; i < 100_000; i++) {
      search = search.where(BOOK.pages.eq(i));
    }
    assertThat(search.toJson()).containsOnlyOnce("bool").contains(":99999}");
  }

  private static long allocated(BinaryOperator<Query<Book>> link, int length) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    Query<Book> chain = FOX;
    for (int i = 0; i < length; i++) {
      chain = link.apply(chain, CHEAP);
    }
    assertThat(chain.toString().length()).isGreaterThan(length * 20);
    return threads.getCurrentThreadAllocatedBytes() - before;
  }

  @Test
  void intervalsHaveTheSameDepthLimit() {
    assertThatIllegalArgumentException()
        .isThrownBy(
            () ->
                Stream.iterate(Intervals.prefix("a"), Intervals::anyOf)
                    .limit(100_000)
                    .forEach(rule -> {}))
        .withMessageContaining("29 levels");
  }
}
