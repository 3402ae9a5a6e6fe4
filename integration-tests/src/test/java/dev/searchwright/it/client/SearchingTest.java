package dev.searchwright.it.client;

import static dev.searchwright.fixtures.client.EventFields.EVENT;
import static dev.searchwright.fixtures.client.NoteFields.NOTE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.searchwright.PartialResultException;
import dev.searchwright.SearchException;
import dev.searchwright.client.MultiSearchResult;
import dev.searchwright.client.SearchClient;
import dev.searchwright.fixtures.client.Event;
import dev.searchwright.fixtures.client.FaultProxy;
import dev.searchwright.fixtures.client.Note;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.search.Index;
import dev.searchwright.search.Search;
import dev.searchwright.search.SearchResult;
import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;

class SearchingTest {
  @EngineTest
  void eachSearchOfAMultiSearchHasItsOwnOutcome(Engine engine) {
    SearchClient client = engine.client();
    Index<Note> notes = engine.add(Fixtures.create(engine, NOTE), Note.many(3));
    Index<Event> events = engine.add(Fixtures.create(engine, EVENT), List.of(new Event(7)));
    String odd = engine.newIndexName("client");
    engine.call("PUT", "/" + odd + "/_doc/1?refresh=true", "{\"number\":\"seven\"}");
    Search<Note> best = notes.search().sort(NOTE.rank.desc()).size(1);
    Search<Note> missing = NOTE.index(engine.newIndexName("absent")).search();
    Search<Event> unbound = EVENT.index(odd).search();
    Search<Event> all = events.search().routing("any");

    MultiSearchResult results = client.multiSearch(best, missing, unbound, all);

    assertThat(results.get(best).documents()).containsExactly(Note.of("n2", 2));
    assertThat(results.get(all).documents()).containsExactly(new Event(7));
    assertThat(results.failure(best)).isEmpty();
    assertThat(results.failure(missing).orElseThrow().status()).isEqualTo(404);
    assertThatThrownBy(() -> results.get(unbound).documents())
        .hasMessageContainingAll(odd, "number");
    assertThatIllegalArgumentException().isThrownBy(() -> results.get(best.size(2)));
  }

  @EngineTest
  void oneClientServesManyThreads(Engine engine) {
    SearchClient client = engine.client();
    Index<Note> notes = engine.add(Fixtures.create(engine, NOTE), Note.many(150));

    List<CompletableFuture<SearchResult<Note>>> futures =
        IntStream.range(0, 150)
            .mapToObj(i -> client.searchAsync(notes.search().where(NOTE.rank.eq(i))))
            .toList();

    assertThat(futures).flatMap(future -> future.join().documents()).isEqualTo(Note.many(150));
    assertThatThrownBy(client.searchAsync(NOTE.index(engine.newIndexName("absent")).search())::join)
        .hasCauseInstanceOf(SearchException.class);
  }

  @EngineTest
  void aShardThatIsNotAllocatedMakesEveryReadThrow(Engine engine) {
    SearchClient client = engine.client();
    Index<Note> half = NOTE.index(engine.newIndexName("client"));
    Fixtures.create(
        engine, half, "\"number_of_shards\":2,\"routing.allocation.total_shards_per_node\":1");
    try {
      engine.call(
          "GET",
          "/_cluster/health/" + half.indexName() + "?wait_for_active_shards=1&timeout=90s",
          null);
      Search<Note> search = half.search();
      byte[] reply =
          engine
              .call("POST", "/" + half.indexName() + "/_search", search.toJson())
              .toString()
              .getBytes(UTF_8);

      assertThatThrownBy(() -> search.read(new ByteArrayInputStream(reply)))
          .isInstanceOf(PartialResultException.class);
      assertThatThrownBy(() -> client.search(search))
          .isInstanceOf(PartialResultException.class)
          .hasMessageContaining("1 of 2 shards");
      assertThatThrownBy(() -> client.count(search)).isInstanceOf(PartialResultException.class);
      assertThat(client.multiSearch(search).failure(search))
          .containsInstanceOf(PartialResultException.class);
      assertThatThrownBy(() -> client.stream(search).toList())
          .isInstanceOf(SearchException.class)
          .hasMessageContaining("shards");
      assertThat(Fixtures.openSnapshots(engine, half)).isZero();

      assertThat(client.search(search.allowPartialResults()).isPartial()).isTrue();
      assertThat(client.count(search.allowPartialResults())).isZero();
      assertThat(client.stream(search.allowPartialResults())).isEmpty();
    } finally {
      client.deleteIndex(half);
    }
  }

  @EngineTest
  void aSearchThatTimedOutMakesEveryReadThrow(Engine engine) {
    Index<Note> notes = engine.add(Fixtures.create(engine, NOTE), Note.many(2));
    Search<Note> search = notes.search();
    try (FaultProxy proxy =
            new FaultProxy(
                engine.uri(),
                exchange ->
                    exchange.pass(
                        reply -> reply.replace("\"timed_out\":false", "\"timed_out\":true")));
        SearchClient client = SearchClient.connect(proxy.uri())) {
      for (Runnable read :
          List.<Runnable>of(
              () -> client.search(search),
              () -> client.count(search),
              () -> client.multiSearch(search).get(search),
              () -> client.stream(search).forEach(note -> {}))) {
        assertThatThrownBy(read::run)
            .isInstanceOf(PartialResultException.class)
            .hasMessageContaining("timed out");
      }
      assertThat(client.stream(search.allowPartialResults())).hasSize(2);
    }
  }
}
