package dev.searchwright.internal.binding;

import static dev.searchwright.internal.binding.TraceFields.TRACE;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.searchwright.hit.Row;
import dev.searchwright.internal.binding.Trace.*;
import dev.searchwright.internal.schema.Target;
import dev.searchwright.search.DocumentMapper;
import dev.searchwright.value.GeoPoint;
import java.io.IOException;
import java.time.Instant;
import java.util.*;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** However a random document is spelt, it is read as the same object and the same row. */
class RespellingPropertyTest {
  private static final int ROUNDS = Integer.getInteger("respellings", 1000);
  private static final ObjectMapper JSON = new ObjectMapper();

  private final Random random = new Random(Long.getLong("seed", 13));

  @Test
  void aDocumentIsTheSame() throws IOException {
    for (int round = 0; round < ROUNDS; round++) {
      Trace trace = trace();
      String source = respelt(trace);

      assertThat(Replies.hit(TRACE.search(), source).document()).as(source).isEqualTo(trace);
    }
  }

  @Test
  void aRowIsTheSame() throws IOException {
    var search =
        TRACE
            .search()
            .select(TRACE.at, TRACE.log, TRACE.host, TRACE.geo, TRACE.causes, TRACE.labels);
    for (int round = 0; round < ROUNDS; round++) {
      Trace trace = trace();
      String source = respelt(trace);
      List<Log> causes = Objects.requireNonNullElse(trace.causes(), List.of());

      Row<Trace> row = Replies.hit(search, source).row();

      assertThat(
              Arrays.<@Nullable Object>asList(
                  row.get(TRACE.at).orElse(null),
                  row.get(TRACE.log).orElse(null),
                  row.get(TRACE.host).orElse(null),
                  row.get(TRACE.geo.point).orElse(null),
                  row.getAll(TRACE.causes),
                  row.getAll(TRACE.causes.line),
                  row.get(TRACE.labels.key("app.name")).orElse(null)))
          .as(source)
          .containsExactly(
              trace.at(),
              trace.log(),
              trace.host(),
              trace.geo() == null ? null : trace.geo().point(),
              causes,
              causes.stream().map(Log::line).filter(Objects::nonNull).toList(),
              trace.labels() == null ? null : trace.labels().get("app.name"));
    }
  }

  private String respelt(Trace trace) throws IOException {
    byte[] own = Binding.of(DocumentMapper.defaults(), Target.of(TRACE)).write(trace);
    return new Respeller(random).object(JSON.readTree(own)).toString();
  }

  private Trace trace() {
    return new Trace(
        "7",
        maybe(() -> Instant.ofEpochMilli(1_700_000_000_000L + random.nextInt())),
        maybe(this::log),
        maybe(this::text),
        maybe(this::text),
        maybe(
            () ->
                new Geo(
                    maybe(
                        () -> new GeoPoint(random.nextInt(-90, 90), random.nextDouble(-180, 180))),
                    maybe(() -> (long) random.nextInt()))),
        maybe(() -> some(this::text)),
        maybe(() -> some(this::log)),
        maybe(() -> Map.of("env", text(), "app.name", text())));
  }

  private Log log() {
    return new Log(
        maybe(() -> List.of(Level.values()).get(random.nextInt(3))),
        maybe(random::nextInt),
        maybe(random::nextBoolean),
        maybe(this::text),
        maybe(() -> some(random::nextDouble)));
  }

  private String text() {
    return List.of("", "a", "12", "true", "é.😀").get(random.nextInt(5));
  }

  private <T> List<T> some(Supplier<T> element) {
    return Stream.generate(element).limit(random.nextInt(4)).toList();
  }

  private <T> @Nullable T maybe(Supplier<T> value) {
    return random.nextInt(4) == 0 ? null : value.get();
  }
}
