package dev.searchwright.internal.searching;

import static dev.searchwright.fixtures.client.NoteFields.NOTE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.searchwright.client.MultiSearchResult;
import dev.searchwright.fixtures.client.Exchange;
import dev.searchwright.fixtures.client.Note;
import dev.searchwright.fixtures.client.Replay;
import dev.searchwright.search.Search;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MultiSearchTest {
  private static final String ANSWER =
      "{\"took\":1,\"hits\":{\"total\":{\"value\":7,\"relation\":\"eq\"},\"hits\":[]}}";
  private static final Search<Note> FIRST = NOTE.search();
  private static final Search<Note> SECOND = NOTE.search().size(1);

  private final List<Long> sizes = new ArrayList<>();

  /** The last search of each of the first requests is refused. */
  private MultiSearchResult refusing(int status, int requests) {
    return Replay.hasty(
            request -> {
              long searches = new String(request.body(), UTF_8).lines().count() / 2;
              sizes.add(searches);
              String last =
                  sizes.size() > requests
                      ? ANSWER
                      : "{\"error\":{\"type\":\"no\"},\"status\":" + status + "}";
              return Exchange.response(
                  200,
                  "{\"responses\":[" + (ANSWER + ",").repeat((int) searches - 1) + last + "]}");
            })
        .build()
        .multiSearch(FIRST, SECOND);
  }

  @ParameterizedTest
  @ValueSource(ints = {429, 503})
  void onlyTheSearchThatWasTurnedAwayGoesAgain(int status) {
    MultiSearchResult results = refusing(status, 2);

    assertThat(results.get(SECOND).total().value()).isEqualTo(7);
    assertThat(sizes).containsExactly(2L, 1L, 1L);
  }

  @ParameterizedTest
  @CsvSource({"429, 4", "400, 1"})
  void aRefusalThatLastsIsThatSearchsFailure(int status, int requests) {
    MultiSearchResult results = refusing(status, Integer.MAX_VALUE);

    assertThat(results.failure(SECOND).orElseThrow().status()).isEqualTo(status);
    assertThat(results.failure(FIRST)).isEmpty();
    assertThat(sizes).hasSize(requests);
  }
}
