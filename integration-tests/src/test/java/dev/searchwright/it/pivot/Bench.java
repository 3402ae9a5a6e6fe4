package dev.searchwright.it.pivot;

import dev.searchwright.client.SearchClient;
import dev.searchwright.client.Transport;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.Relay;
import dev.searchwright.pivot.PivotDefinition;
import dev.searchwright.pivot.PivotRunner;
import dev.searchwright.pivot.RollupRunner;
import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;

/** One test's indexes and runners on an engine. */
final class Bench {
  final Engine engine;
  final SearchClient client;
  final String checkpoints;

  Bench(Engine engine) {
    this.engine = engine;
    this.client = engine.client();
    this.checkpoints =
        engine.once(Checkpoints.class, () -> new Checkpoints(engine.newIndexName("checkpoints")))
            .index;
  }

  private record Checkpoints(String index) {}

  String name() {
    return engine.newIndexName("summary");
  }

  <R> List<R> stored(PivotDefinition<?, R> pivot) {
    return client.search(pivot.destination().search().size(5000)).documents();
  }

  PivotRunner pivots(Instant now) {
    return pivots(client, now);
  }

  PivotRunner pivots(SearchClient other, Instant now) {
    return new PivotRunner(other)
        .checkpointIndex(checkpoints)
        .clock(Clock.fixed(now, ZoneOffset.UTC));
  }

  RollupRunner rollups(Instant now) {
    return rollups(client, now);
  }

  RollupRunner rollups(SearchClient other, Instant now) {
    return new RollupRunner(other)
        .checkpointIndex(checkpoints)
        .clock(Clock.fixed(now, ZoneOffset.UTC));
  }

  SearchClient through(Transport transport) {
    return Relay.client(engine, transport);
  }

  static Transport.Response reply(int status, String json) {
    return new Transport.Response(status, Map.of(), json.getBytes(StandardCharsets.UTF_8));
  }

  static boolean is(Transport.Request request, String endpoint) {
    return request.uri().getPath().endsWith("/" + endpoint);
  }

  static String text(byte[] body) {
    return new String(body, StandardCharsets.UTF_8);
  }
}
