package dev.searchwright.internal.searching;

import static dev.searchwright.fixtures.client.NoteFields.NOTE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Named.named;

import dev.searchwright.PartialResultException;
import dev.searchwright.client.SearchClient;
import dev.searchwright.fixtures.client.Exchange;
import dev.searchwright.fixtures.client.Note;
import dev.searchwright.fixtures.client.Replay;
import dev.searchwright.search.Search;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SearcherTest {
  private static final String ANSWER =
      "{\"_shards\":{\"total\":2,\"successful\":?,\"failed\":0},\"hits\":{\"total\":{\"value\":7,\"relation\":\"eq\"},\"hits\":[]}}";
  private static final Search<Note> ALL = NOTE.search();

  private final AtomicInteger requests = new AtomicInteger();

  static Stream<Named<Function<SearchClient, Long>>> reads() {
    return Stream.of(
        named("search", client -> client.search(ALL).total().value()),
        named("count", client -> client.count(ALL)),
        named("multiSearch", client -> client.multiSearch(ALL).get(ALL).total().value()));
  }

  private SearchClient lackingAShard(int times) {
    return Replay.hasty(
            request -> {
              String answer = ANSWER.replace("?", requests.incrementAndGet() > times ? "2" : "1");
              return Exchange.response(
                  200,
                  request.uri().getPath().endsWith("_msearch")
                      ? "{\"responses\":[" + answer + "]}"
                      : answer);
            })
        .build();
  }

  @ParameterizedTest
  @MethodSource("reads")
  void aSearchThatLostAShardIsRunOnceMore(Function<SearchClient, Long> read) {
    assertThat(read.apply(lackingAShard(1))).isEqualTo(7);
  }

  @ParameterizedTest
  @MethodSource("reads")
  void aShardThatStaysAwayIsReported(Function<SearchClient, Long> read) {
    assertThatThrownBy(() -> read.apply(lackingAShard(9)))
        .isInstanceOf(PartialResultException.class);
    assertThat(requests).hasValue(2);
  }

  @Test
  void aSearchWithATimeLimitIsNotGivenASecond() {
    assertThatThrownBy(() -> lackingAShard(1).search(ALL.timeout(Duration.ofSeconds(1))))
        .isInstanceOf(PartialResultException.class);
  }
}
