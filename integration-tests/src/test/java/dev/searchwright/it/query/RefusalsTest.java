package dev.searchwright.it.query;

import static dev.searchwright.it.query.BookFields.BOOK;
import static dev.searchwright.it.query.EmbeddingFields.EMBEDDING;
import static dev.searchwright.it.query.OddFields.ODD;
import static dev.searchwright.it.query.SampleFields.SAMPLE;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.searchwright.query.Queries;
import dev.searchwright.query.Query;
import dev.searchwright.query.Rescore;
import dev.searchwright.query.ScoreFunction;
import dev.searchwright.search.Collapse;
import dev.searchwright.search.Cursor;
import dev.searchwright.search.Search;
import dev.searchwright.value.DateMath;
import dev.searchwright.value.Distance;
import dev.searchwright.value.GeoPoint;
import dev.searchwright.value.Range;
import dev.searchwright.value.RawJson;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** What an engine would refuse or misread is refused at the call, by name. */
class RefusalsTest {
  private static final Search<Book> ALL = BOOK.search();
  private static final Query<Book> FOX = BOOK.title.match("fox");
  private static final GeoPoint HERE = new GeoPoint(1, 1);
  private static final Duration DAY = Duration.ofDays(1);

  private static Arguments refused(String message, ThrowingCallable call) {
    return arguments(message, call);
  }

  static Stream<Arguments> nulls() {
    return Stream.of(
        refused("author", () -> BOOK.author.eq(null)),
        refused("pages", () -> BOOK.pages.lt((Integer) null)),
        refused("published", () -> BOOK.published.between(Instant.EPOCH, null)),
        refused("published", () -> BOOK.published.gt((DateMath) null)),
        refused("published", () -> BOOK.published.gt(DateMath.now()).timeZone(null)),
        refused("tags", () -> BOOK.tags.in("a", null)),
        refused("tags", () -> BOOK.tags.containsAtLeast(1, Arrays.asList("a", null))),
        refused("tags", () -> BOOK.tags.wildcard(null)),
        refused("title", () -> BOOK.title.match(null)),
        refused("title", () -> BOOK.title.match("a").analyzer(null)),
        refused("title", () -> BOOK.title.intervals(null)),
        refused("multi_match", () -> Queries.multiMatch(null, BOOK.title)),
        refused("ids", () -> BOOK.ids("a", null)),
        refused("shop", () -> BOOK.shop.withinDistance(null, Distance.ofMeters(1))),
        refused("shop", () -> BOOK.shop.withinBox(HERE, null)),
        refused("shop", () -> BOOK.shop.nearestTo(null)),
        refused("notes", () -> BOOK.notes.any(note -> null)),
        refused("notes", () -> BOOK.notes.sort(note -> null)),
        refused("pages", () -> BOOK.pages.asc().missing(null)),
        refused("restocked", () -> BOOK.restocked.asc().missing(null)),
        refused("condition", () -> ALL.where(null)),
        refused("condition", () -> Queries.anyOf(FOX, null)),
        refused("cursor", () -> ALL.after(null)));
  }

  static Stream<Arguments> values() {
    return Stream.of(
        refused("price", () -> BOOK.price.lt(Double.NaN)),
        refused("price", () -> BOOK.price.in(1, Double.POSITIVE_INFINITY)),
        refused("price", () -> BOOK.price.asc().missing(Double.NaN)),
        refused("title: boost", () -> FOX.boost(-1)),
        refused("title: boost", () -> FOX.boost(1e39)),
        refused("title: boost", () -> BOOK.title.boosted(Double.NaN)),
        refused("title: slop", () -> BOOK.title.matchPhrase("a").slop(-1)),
        refused("title: maxEdits", () -> BOOK.title.match("a").maxEdits(3)),
        refused(
            "title: minimum_should_match",
            () -> BOOK.title.match("a").minimumShouldMatchPercent(101)),
        refused("title: query", () -> BOOK.title.match("a").option("query", "b")),
        refused("title: fragment_size", () -> BOOK.title.highlight().fragmentSize(-1)),
        refused("tie_breaker", () -> Queries.disMax(FOX).tieBreaker(1.5)),
        refused("negative_boost", () -> Queries.boosting(FOX, FOX, Double.NaN)),
        refused("allFields()", () -> Queries.fields(List.of())),
        refused("pages: scale", () -> ScoreFunction.decay(BOOK.pages, 0, 0)),
        refused("pages: decay", () -> ScoreFunction.decay(BOOK.pages, 0, 1).decay(1)),
        refused(
            "published: pivot",
            () -> Queries.distanceFeature(BOOK.published, Instant.EPOCH, Duration.ZERO)),
        refused("lat 91", () -> new GeoPoint(91, 0)),
        refused("shop: the distance", () -> BOOK.shop.withinDistance(HERE, Distance.ofMeters(0))),
        refused("shop: a box", () -> BOOK.shop.withinBox(HERE, new GeoPoint(2, 2))),
        refused("shop: a box", () -> BOOK.shop.withinBox(HERE, new GeoPoint(0, 1))),
        refused("vector: the vector must have 2", () -> EMBEDDING.vector.knn(new float[3], 1)),
        refused(
            "vector: the vector must not be all zeros",
            () -> EMBEDDING.vector.knn(new float[2], 1)),
        refused(
            "vector: the vector must be a finite",
            () -> EMBEDDING.vector.knn(new float[] {1, Float.NaN}, 1)),
        refused("vector: k", () -> EMBEDDING.vector.knn(new float[] {1, 1}, 0)),
        refused(
            "vector: candidates", () -> EMBEDDING.vector.knn(new float[] {1, 1}, 5).candidates(4)),
        refused("notes: size", () -> BOOK.notes.innerHits(Queries.matchAll()).size(-1)),
        refused("size", () -> ALL.size(-1)),
        refused("from", () -> ALL.from(-1)),
        refused("min_score", () -> ALL.minScore(Double.NaN)),
        refused("timeout", () -> ALL.timeout(DAY.negated())),
        refused("routing", () -> ALL.routing("a,b")),
        refused("not well-formed", () -> Queries.raw("{},\"size\":1")),
        refused("one JSON value", () -> Queries.raw("{} {}")),
        refused("JSON object", () -> Queries.raw("[]")));
  }

  static Stream<Arguments> mappings() {
    return Stream.of(
        refused("word does not index", () -> SAMPLE.word.eq("x".repeat(101))),
        refused("tick holds nanoseconds", () -> SAMPLE.tick.gte(Instant.EPOCH.minusNanos(1))),
        refused(
            "tick holds nanoseconds",
            () -> SAMPLE.tick.within(Range.lt(Instant.parse("2300-01-01T00:00:00Z")))),
        refused("tick: a decay", () -> ScoreFunction.decay(SAMPLE.tick, DateMath.now(), DAY)),
        refused(
            "day: an origin",
            () -> Queries.distanceFeature(SAMPLE.day, DateMath.at(Instant.EPOCH), DAY)),
        refused("address", () -> SAMPLE.address.asc().missing("::1")),
        refused("word", () -> SAMPLE.word.asc().missing("_first")),
        refused(
            "unindexed: a case-insensitive wildcard",
            () -> SAMPLE.unindexed.wildcard("a").caseInsensitive()),
        refused(
            "unindexed: a case-insensitive regexp",
            () -> SAMPLE.unindexed.regexp("a").caseInsensitive()),
        refused("unindexed: highlighting", SAMPLE.unindexed::highlight),
        refused("unindexed: fetching groups", () -> Collapse.by(SAMPLE.unindexed).group(1)),
        refused(
            "unindexedTime",
            () -> Queries.distanceFeature(SAMPLE.unindexedTime, DateMath.now(), DAY)),
        refused("one analyzer", () -> Queries.combinedFields("a", ODD.plain, ODD.english)),
        refused("at least 1", () -> Queries.combinedFields("a", ODD.plain.boosted(0.5))),
        refused("one by one", () -> Queries.combinedFields("a", ODD.allFields())),
        refused("labels.a*", () -> ODD.labels.key("a*").exists()),
        refused("labels.*", () -> ODD.search().select(ODD.labels.key("*"))),
        refused("distance", () -> ODD.distance.withinDistance(HERE, Distance.ofMeters(1))),
        refused("cost: collapsing", () -> Collapse.by(ODD.cost)),
        refused(
            "parts.vector: a filter",
            () -> ODD.parts.vector.knn(new float[] {1}, 1).filter(Queries.matchAll())),
        refused("no sortable @Id", () -> ODD.search().sort(ODD.byScore()).after(Cursor.START)));
  }

  static Stream<Arguments> combinations() {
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

  @ParameterizedTest(name = "{index}: {0}")
  @MethodSource("nulls")
  void aNullIsRefused(String message, ThrowingCallable call) {
    assertThatNullPointerException().isThrownBy(call).withMessageContaining(message);
  }

  @ParameterizedTest(name = "{index}: {0}")
  @MethodSource({"values", "mappings", "combinations"})
  void aBadArgumentIsRefused(String message, ThrowingCallable call) {
    assertThatIllegalArgumentException().isThrownBy(call).withMessageContaining(message);
  }
}
