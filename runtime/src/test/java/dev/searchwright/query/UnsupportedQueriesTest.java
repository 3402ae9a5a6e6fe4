package dev.searchwright.query;

import static dev.searchwright.Refusal.refused;
import static dev.searchwright.fixtures.documents.BookFields.BOOK;
import static dev.searchwright.fixtures.documents.OddFields.ODD;
import static dev.searchwright.fixtures.documents.SampleFields.SAMPLE;

import dev.searchwright.Refusal;
import dev.searchwright.fixtures.documents.Book;
import dev.searchwright.search.Collapse;
import dev.searchwright.search.Cursor;
import dev.searchwright.value.DateMath;
import dev.searchwright.value.Distance;
import dev.searchwright.value.GeoPoint;
import dev.searchwright.value.Range;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What a mapping or an engine cannot do is refused at the call, by name. */
class UnsupportedQueriesTest {
  private static final GeoPoint HERE = new GeoPoint(1, 1);
  private static final Duration DAY = Duration.ofDays(1);

  static Stream<Refusal> mappings() {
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

  static Stream<Refusal> engineLimits() {
    Query<Book> inner = BOOK.notes.innerHits(note -> note.stars.gt(1)).and(BOOK.price.gt(1));
    FunctionScoreQuery<Book> scored = Queries.functionScore(BOOK.ids("a"));
    return Stream.of(
        refused(
            "wrong day",
            () -> BOOK.restocked.lt(DateMath.now()).timeZone(ZoneId.of("America/New_York"))),
        refused("ignore_above", () -> SAMPLE.word.prefix("a".repeat(101))),
        refused("1,000 bytes", () -> BOOK.tags.prefix("é".repeat(501))),
        refused("1,000 bytes", () -> BOOK.tags.eq("a".repeat(1001)).caseInsensitive()),
        refused(
            "tags is a keyword",
            () -> Queries.multiMatchPhrase("a b", BOOK.title, BOOK.tags).analyzer("standard")),
        refused("tags: collapsing", () -> Collapse.by(BOOK.tags)),
        refused("innerHits", () -> Rescore.top(5, inner)),
        refused("innerHits", () -> ScoreFunction.weight(2, inner)),
        refused("innerHits", () -> ScoreFunction.<Book>random(1).when(inner)),
        refused(
            "negative or infinite",
            () -> scored.add(ScoreFunction.fieldValue(BOOK.pages, 1).factor(-1))),
        refused(
            "negative or infinite",
            () ->
                ScoreFunction.fieldValue(BOOK.pages, 0)
                    .modifier(FieldValueFunction.Modifier.LOG)
                    .weighted(2)));
  }

  @ParameterizedTest
  @MethodSource({"mappings", "engineLimits"})
  void isRefused(Refusal refusal) {
    refusal.check();
  }
}
