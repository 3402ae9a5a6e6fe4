package dev.searchwright.it.client;

import static dev.searchwright.fixtures.client.NoteFields.NOTE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.searchwright.SearchException;
import dev.searchwright.client.SearchClient;
import dev.searchwright.client.WriteOptions;
import dev.searchwright.fixtures.client.Exchange;
import dev.searchwright.fixtures.client.FaultProxy;
import dev.searchwright.fixtures.client.Note;
import dev.searchwright.hit.Hit;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineKind;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.it.engine.NotOn;
import dev.searchwright.it.engine.Relay;
import dev.searchwright.query.Queries;
import dev.searchwright.search.Index;
import dev.searchwright.search.Search;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import java.util.stream.Stream;

class StreamTest {
  /** Two indexes of three shards with the same ids and only three ranks, so that all keys tie. */
  private record Twins(Index<Note> pattern) {
    static Index<Note> of(Engine engine) {
      return engine.once(Twins.class, () -> create(engine)).pattern;
    }

    private static Twins create(Engine engine) {
      String name = engine.newIndexName("client");
      List<Note> notes =
          IntStream.range(0, 60)
              .mapToObj(i -> Note.of("n" + i, i % 3, "fox ".repeat(1 + i % 4) + "dog"))
              .toList();
      for (String suffix : List.of("-a", "-b")) {
        engine.add(Fixtures.sharded(engine, NOTE.index(name + suffix)), notes);
      }
      return new Twins(NOTE.index(name + "-*"));
    }
  }

  @EngineTest
  void hasNoRepeatsOrGapsWhenSortValuesTie(Engine engine) {
    Index<Note> twins = Twins.of(engine);
    for (int page : new int[] {1, 7, 120, 1000}) {
      List<Hit<Note>> hits =
          engine
              .client()
              .streamHits(twins.search().sort(NOTE.rank.desc(), NOTE.due.asc()).size(page))
              .toList();

      assertThat(hits)
          .extracting(hit -> hit.index() + hit.id())
          .hasSize(120)
          .doesNotHaveDuplicates();
      assertThat(hits).extracting(hit -> -hit.document().rank()).isSorted();
    }
    assertThat(
            engine.client().streamHits(twins.search().size(5)).map(hit -> hit.index() + hit.id()))
        .hasSize(120)
        .doesNotHaveDuplicates();
    assertThat(Fixtures.openSnapshots(engine, twins)).isZero();
  }

  @EngineTest
  void theBestScoreComesFirstWithoutASort(Engine engine) {
    Search<Note> search =
        Twins.of(engine).search().where(NOTE.text.match("fox")).where(NOTE.rank.lt(2)).size(9);
    List<Hit<Note>> hits = engine.client().streamHits(search).toList();

    assertThat(hits).extracting(hit -> hit.index() + hit.id()).hasSize(80).doesNotHaveDuplicates();
    assertThat(hits).extracting(hit -> -hit.score().orElseThrow()).isSorted();
  }

  @EngineTest
  void keepsTheOptionsOfTheSearch(Engine engine) {
    SearchClient client = engine.client();
    Search<Note> foxes = Twins.of(engine).search().where(NOTE.text.match("fox")).size(9);
    List<Double> scores = client.streamHits(foxes).map(hit -> hit.score().orElseThrow()).toList();
    double floor = scores.get(60) * 1.000001;
    int above = (int) scores.stream().filter(score -> score >= floor).count();

    assertThat(client.stream(foxes.minScore(floor))).hasSize(above);
    assertThat(client.count(foxes.minScore(floor).from(5).sort(NOTE.rank.asc())))
        .isEqualTo(above)
        .isBetween(1L, 60L);
    assertThat(
            client
                .streamHits(foxes.select(NOTE.rank).sort(NOTE.rank.asc()))
                .map(hit -> hit.row().get(NOTE.rank).orElseThrow()))
        .hasSize(120)
        .isSorted();
  }

  @EngineTest
  void walksOneSnapshotPastTenThousandHits(Engine engine) {
    SearchClient client = engine.client();
    Index<Note> notes = engine.add(Fixtures.create(engine, NOTE), Note.many(10_500));
    List<Note> seen = new ArrayList<>();

    try (Stream<Note> all = client.stream(notes.search().sort(NOTE.rank.asc()))) {
      all.forEach(
          note -> {
            if (seen.isEmpty()) {
              client.delete(notes, "n5000");
              client.index(notes, Note.of("late", 6000), WriteOptions.defaults().refresh());
            }
            seen.add(note);
          });
    }

    assertThat(seen).isEqualTo(Note.many(10_500));
    assertThat(client.count(notes.search().size(3))).isEqualTo(10_500);
  }

  @EngineTest
  void releasesTheSnapshotOnCloseAndOnFailure(Engine engine) {
    SearchClient client = engine.client();
    Index<Note> notes = engine.add(Fixtures.create(engine, NOTE), Note.many(10));
    Search<Note> search = notes.search().size(3);

    Iterator<Note> iterator;
    try (Stream<Note> stream = client.stream(search)) {
      iterator = stream.iterator();
      assertThat(iterator.next()).isNotNull();
      assertThat(Fixtures.openSnapshots(engine, notes)).isEqualTo(1);
      Thread.currentThread().interrupt();
    }
    assertThat(Thread.interrupted()).isTrue();
    assertThat(Fixtures.openSnapshots(engine, notes)).isZero();
    assertThatIllegalStateException().isThrownBy(iterator::hasNext);

    assertThatThrownBy(
            () ->
                client.stream(search)
                    .forEach(
                        note -> {
                          throw new ArithmeticException();
                        }))
        .isInstanceOf(ArithmeticException.class);
    assertThatThrownBy(
            () -> client.stream(search.where(Queries.raw("{\"no_such_query\":{}}"))).toList())
        .isInstanceOf(SearchException.class);
    assertThat(Fixtures.openSnapshots(engine, notes)).isZero();
  }

  @EngineTest
  void survivesLostReplies(Engine engine) {
    Index<Note> notes = engine.add(Fixtures.create(engine, NOTE), Note.many(30));
    try (FaultProxy proxy =
            new FaultProxy(
                engine.uri(),
                exchange ->
                    (exchange.path.equals("/_search") && exchange.number % 2 == 0
                            ? (FaultProxy.Rule) Exchange::cutOff
                            : (FaultProxy.Rule) Exchange::pass)
                        .handle(exchange));
        SearchClient client =
            Fixtures.hasty(proxy.uri())
                .streamKeepAlive(Duration.ofSeconds(77))
                .connectTimeout(Duration.ofSeconds(30))
                .build()) {
      assertThat(client.stream(notes.search().sort(NOTE.rank.asc()).size(8)))
          .containsExactlyElementsOf(Note.many(30));
      assertThat(proxy.seen())
          .anyMatch(request -> request.text().contains("\"keep_alive\":\"77s\""));
    }
  }

  @EngineTest
  void keepsToAnAliasFilterAndAPostFilter(Engine engine) {
    SearchClient client = engine.client();
    Index<Note> notes = engine.add(Fixtures.create(engine, NOTE), Note.many(10));
    String alias = engine.newIndexName("alias");
    engine.call(
        "PUT",
        "/" + notes.indexName() + "/_alias/" + alias,
        "{\"filter\":" + NOTE.rank.lt(5) + "}");
    Search<Note> search =
        NOTE.index(alias).search().postFilter(NOTE.rank.gte(2)).aggregate(NOTE.rank.max()).size(2);

    assertThat(client.stream(search).map(Note::rank)).containsExactlyInAnyOrder(2, 3, 4);
    assertThat(client.count(search)).isEqualTo(3);
  }

  @EngineTest
  void aPatternWithoutIndexesIsEmptyButAMissingIndexIsAnError(Engine engine) {
    SearchClient client = engine.client();
    String name = engine.newIndexName("absent");

    assertThat(client.stream(NOTE.index(name + "*").search())).isEmpty();
    assertThatThrownBy(() -> client.stream(NOTE.index(name).search()).toList())
        .hasMessageContaining("index_not_found_exception");
  }

  @EngineTest
  @NotOn(value = EngineKind.ELASTICSEARCH, because = "it opens a snapshot on no index")
  void aPatternMayGetItsFirstIndexAsAStreamStarts(Engine engine) {
    String name = engine.newIndexName("first");
    AtomicBoolean hasTried = new AtomicBoolean();

    boolean isOvertaken =
        Relay.overtaken(
            engine,
            request -> hasTried.getAndSet(request.uri().getPath().endsWith("/point_in_time")),
            () -> engine.client().createIndex(NOTE.index(name)),
            client -> assertThat(client.stream(NOTE.index(name + "*").search())).isEmpty());

    assertThat(isOvertaken).isTrue();
  }
}
