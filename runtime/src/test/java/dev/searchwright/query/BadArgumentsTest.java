package dev.searchwright.query;

import static dev.searchwright.Refusal.refused;
import static dev.searchwright.fixtures.documents.BookFields.BOOK;
import static dev.searchwright.fixtures.documents.EmbeddingFields.EMBEDDING;

import dev.searchwright.Refusal;
import dev.searchwright.fixtures.documents.Book;
import dev.searchwright.search.Search;
import dev.searchwright.value.DateMath;
import dev.searchwright.value.Distance;
import dev.searchwright.value.GeoPoint;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** An argument that an engine would refuse or misread is refused at the call, by name. */
class BadArgumentsTest {
  private static final Search<Book> ALL = BOOK.search();
  private static final Query<Book> FOX = BOOK.title.match("fox");
  private static final GeoPoint HERE = new GeoPoint(1, 1);
  private static final Duration DAY = Duration.ofDays(1);

  static Stream<Refusal> nulls() {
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

  static Stream<Refusal> values() {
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

  @ParameterizedTest
  @MethodSource("nulls")
  void aNullIsRefused(Refusal refusal) {
    refusal.checkAsNull();
  }

  @ParameterizedTest
  @MethodSource("values")
  void aBadValueIsRefused(Refusal refusal) {
    refusal.check();
  }
}
