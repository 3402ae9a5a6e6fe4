package dev.searchwright.it.client;

import static dev.searchwright.fixtures.client.NoteFields.NOTE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.searchwright.client.ClientBuilder;
import dev.searchwright.client.RequestEvent;
import dev.searchwright.client.SearchClient;
import dev.searchwright.client.Update;
import dev.searchwright.fixtures.client.Note;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.search.Index;
import java.net.URI;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

class ListenerTest {
  @EngineTest
  void aListenerThatFailsAtTheStartHarmsNoOther(Engine engine) {
    List<String> told = new ArrayList<>();
    ClientBuilder builder =
        SearchClient.builder(engine.uri())
            .onRequestStart(
                () -> {
                  throw new IllegalStateException("A broken tracer");
                })
            .onRequestStart(
                () -> {
                  told.add("start");
                  return event -> told.add(event.operation());
                });

    try (SearchClient client = builder.build()) {
      assertThat(client.dialect()).isEqualTo(engine.client().dialect());
    }
    assertThat(told).containsExactly("start", "cluster");
  }

  @EngineTest
  void namesEachOperationAndItsIndex(Engine engine) {
    Index<Note> notes = NOTE.index(engine.newIndexName("é"));
    URI node = engine.uri();
    Map<String, Duration> timeSpent = new ConcurrentHashMap<>();
    List<RequestEvent> events = new ArrayList<>();
    ClientBuilder builder =
        SearchClient.builder(node)
            .onRequest(
                event -> timeSpent.merge(event.operation(), event.duration(), Duration::plus));

    try (SearchClient client = builder.onRequest(events::add).build()) {
      client.createIndex(notes);
      client.index(notes, Note.of("a", 1));
      client.bulk(notes, Note.many(2));
      client.get(notes, "a");
      client.update(notes, "a", Update.of(NOTE).set(NOTE.rank, 2));
      client.refresh(notes);
      client.multiSearch(notes.search(), notes.search().size(1));
      assertThat(client.stream(notes.search())).hasSize(3);
      client.deleteIndex(notes);
    }

    assertThat(events)
        .extracting(RequestEvent::operation)
        .containsSubsequence(
            "create_index",
            "index",
            "bulk",
            "get",
            "update",
            "refresh",
            "msearch",
            "pit",
            "search",
            "pit",
            "delete_index");
    assertThat(events)
        .allMatch(event -> event.outcome() == RequestEvent.Outcome.SUCCEEDED)
        .extracting(RequestEvent::index)
        .containsOnly(Optional.of(notes.indexName()));
    assertThat(timeSpent.get("bulk")).isPositive();
  }
}
