package dev.searchwright.it.client;

import static dev.searchwright.fixtures.client.NoteFields.NOTE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.searchwright.SearchException;
import dev.searchwright.client.ClientBuilder;
import dev.searchwright.client.SearchClient;
import dev.searchwright.fixtures.client.FaultProxy;
import dev.searchwright.fixtures.client.Note;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.search.Index;
import java.util.List;
import java.util.function.UnaryOperator;

class RepliesTest {

  @EngineTest
  void skipsUnknownMembers(Engine engine) {
    Index<Note> notes = Fixtures.create(engine, NOTE);
    String unknown = "\"novel\":{\"error\":[1,{\"hits\":null}]},";
    UnaryOperator<String> extend =
        reply ->
            reply.replaceAll(
                "\"(_index|_id|hits|items|docs|responses|status|_shards|total)\":", unknown + "$0");
    try (FaultProxy proxy = new FaultProxy(engine.uri(), exchange -> exchange.pass(extend));
        SearchClient client = SearchClient.connect(proxy.uri())) {
      client.bulk(notes, Note.many(2));
      client.index(notes, Note.of("a", 1));
      client.refresh(notes);

      assertThat(client.multiGet(notes, List.of("a", "n1"))).hasSize(2);
      assertThat(client.stream(notes.search())).hasSize(3);
      assertThat(client.multiSearch(notes.search()).get(notes.search()).documents()).hasSize(3);
    }
  }

  @EngineTest
  void limitsTheSizeOfAReplyCompressedOrNot(Engine engine) {
    Index<Note> notes =
        engine.add(Fixtures.create(engine, NOTE), List.of(Note.of("a", 1, "word ".repeat(5000))));
    for (ClientBuilder builder :
        List.of(SearchClient.builder(engine.uri()), SearchClient.builder(engine.uri()).gzip())) {
      try (SearchClient small = builder.maxReplyBytes(10_000).build();
          SearchClient large = builder.maxReplyBytes(50_000).build()) {
        assertThatThrownBy(() -> small.get(notes, "a"))
            .isExactlyInstanceOf(SearchException.class)
            .hasMessageContaining("raise maxReplyBytes");
        assertThat(large.get(notes, "a")).isPresent();
      }
    }
  }
}
