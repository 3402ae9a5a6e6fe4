package dev.searchwright.it.client;

import static dev.searchwright.fixtures.client.EventFields.EVENT;
import static dev.searchwright.fixtures.client.NoteFields.NOTE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.searchwright.SearchException;
import dev.searchwright.UnknownOutcomeException;
import dev.searchwright.client.SearchClient;
import dev.searchwright.client.Update;
import dev.searchwright.client.WriteOptions;
import dev.searchwright.fixtures.client.Event;
import dev.searchwright.fixtures.client.Exchange;
import dev.searchwright.fixtures.client.FaultProxy;
import dev.searchwright.fixtures.client.Note;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.search.Index;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;

class RetryTest {
  @EngineTest
  void aWriteThatMayHaveBeenAppliedIsNotRepeated(Engine engine) {
    Index<Event> events = Fixtures.create(engine, EVENT);
    Index<Note> notes = Fixtures.create(engine, NOTE);
    List<Consumer<SearchClient>> writes =
        List.of(
            client -> client.index(events, new Event(1)),
            client -> client.index(notes, Note.of("a", 1), WriteOptions.defaults().createOnly()),
            client -> client.update(notes, "a", Update.of(NOTE).set(NOTE.rank, 2)),
            client -> client.delete(notes, "a"));
    List<FaultProxy.Rule> faults =
        List.of(
            Exchange::resetAfter,
            Exchange::cutOff,
            exchange -> exchange.pass(reply -> "<html>Please log in</html>"),
            exchange -> {
              exchange.forward();
              exchange.send(502, "Bad Gateway");
            });
    for (FaultProxy.Rule fault : faults) {
      try (FaultProxy proxy = new FaultProxy(engine.uri(), fault);
          SearchClient client = Fixtures.hasty(proxy.uri()).build()) {
        for (Consumer<SearchClient> write : writes) {
          assertThatThrownBy(() -> write.accept(client))
              .isInstanceOf(UnknownOutcomeException.class)
              .hasMessageContaining("The outcome is unknown");
        }
        assertThat(proxy.seen()).hasSameSizeAs(writes);
      }
    }
    assertThat(Fixtures.stored(engine, events)).hasSameSizeAs(faults);
  }

  @EngineTest
  void readsAndIdempotentWritesAreRepeated(Engine engine) {
    Index<Note> notes = Fixtures.create(engine, NOTE);
    List<FaultProxy.Rule> turns =
        List.of(
            Exchange::resetAfter,
            Exchange::cutOff,
            exchange -> exchange.send(503, ""),
            Exchange::pass);
    try (FaultProxy proxy =
            new FaultProxy(
                engine.uri(), exchange -> turns.get(exchange.number % 4).handle(exchange));
        SearchClient client = Fixtures.hasty(proxy.uri()).build()) {
      client.index(notes, Note.of("a", 1), WriteOptions.defaults().refresh());

      assertThat(client.search(notes.search()).documents()).containsExactly(Note.of("a", 1));
      assertThat(proxy.seen()).hasSize(8);
    }
  }

  @EngineTest
  void anyRequestIsRepeatedAfter429(Engine engine) {
    Index<Event> events = Fixtures.create(engine, EVENT);
    try (FaultProxy proxy =
            FaultProxy.once(engine.uri(), exchange -> exchange.send(429, "Slow down"));
        SearchClient client = Fixtures.hasty(proxy.uri()).build()) {
      client.index(events, new Event(1));
    }
    assertThat(Fixtures.stored(engine, events)).hasSize(1);
  }

  @EngineTest
  void theTimeoutCoversAStalledBodyAndAStalledHead(Engine engine) {
    Index<Note> notes = Fixtures.create(engine, NOTE);
    for (FaultProxy.Rule stall : List.<FaultProxy.Rule>of(Exchange::stallBody, Exchange::stall)) {
      try (FaultProxy proxy = new FaultProxy(engine.uri(), stall);
          SearchClient client =
              Fixtures.hasty(proxy.uri()).timeout(Duration.ofMillis(500)).build()) {
        assertThatThrownBy(() -> client.search(notes.search()))
            .isExactlyInstanceOf(SearchException.class)
            .hasMessageContaining(proxy.uri().toString())
            .hasMessageContaining("timed out");
      }
    }
  }

  @EngineTest
  void failsOverToANodeThatAnswers(Engine engine) {
    Index<Event> events = Fixtures.create(engine, EVENT);
    FaultProxy gone = new FaultProxy(engine.uri(), Exchange::pass);
    gone.close();
    try (FaultProxy sick = new FaultProxy(engine.uri(), exchange -> exchange.send(503, ""));
        SearchClient writer =
            SearchClient.builder(gone.uri(), engine.uri())
                .retries(0, Duration.ofMillis(1))
                .build();
        SearchClient reader = Fixtures.hasty(sick.uri(), gone.uri(), engine.uri()).build();
        SearchClient stranded = Fixtures.hasty(gone.uri()).build()) {
      writer.index(events, new Event(1), WriteOptions.defaults().refresh());

      assertThat(reader.count(events.search())).isEqualTo(1);
      assertThat(sick.seen()).hasSize(1);
      assertThatThrownBy(() -> stranded.index(events, new Event(2)))
          .isExactlyInstanceOf(SearchException.class)
          .hasMessageContainingAll(gone.uri().toString(), "could not connect");
    }
  }
}
