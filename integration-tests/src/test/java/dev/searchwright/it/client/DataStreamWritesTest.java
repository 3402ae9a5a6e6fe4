package dev.searchwright.it.client;

import static dev.searchwright.it.client.LogLineFields.LOG_LINE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.searchwright.annotation.Document;
import dev.searchwright.annotation.Id;
import dev.searchwright.client.BulkException;
import dev.searchwright.client.BulkFailure;
import dev.searchwright.client.BulkOptions;
import dev.searchwright.client.SearchClient;
import dev.searchwright.client.WriteOptions;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineKind;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.it.engine.NotOn;
import dev.searchwright.search.Index;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

@NotOn(value = EngineKind.ELASTICSEARCH, because = "its test build cannot delete a data stream")
class DataStreamWritesTest {
  @Document(index = "lines", name = "LogLine")
  record Line(@Id @Nullable String id, @JsonProperty("@timestamp") Instant at) {}

  @EngineTest
  void documentsAreCreatedWithoutBeingToldTo(Engine engine) {
    SearchClient client = engine.client();
    String name = engine.newIndexName("stream");
    Index<Line> lines = LOG_LINE.index(name);
    engine.call(
        "PUT",
        "/_index_template/" + name,
        "{\"index_patterns\":[\"" + name + "\"],\"data_stream\":{}}");
    engine.call("PUT", "/_data_stream/" + name, null);
    try {
      List<Line> source =
          Stream.of(null, "a", null, "b", "a").map(id -> new Line(id, Instant.EPOCH)).toList();

      BulkException failed =
          catchThrowableOfType(
              BulkException.class,
              () -> client.bulk(lines, source, BulkOptions.of(LOG_LINE).batchSize(2)));

      assertThat(failed.failures())
          .extracting(BulkFailure::position, BulkFailure::status)
          .containsExactly(tuple(4L, 409));
      assertThat(
              client
                  .index(lines, new Line("c", Instant.EPOCH), WriteOptions.defaults().refresh())
                  .created())
          .isTrue();
      assertThat(client.count(lines.search())).isEqualTo(5);
    } finally {
      engine.call("DELETE", "/_data_stream/" + name, null);
      engine.call("DELETE", "/_index_template/" + name, null);
    }
  }
}
