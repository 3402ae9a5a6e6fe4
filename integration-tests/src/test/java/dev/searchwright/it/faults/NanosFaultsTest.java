package dev.searchwright.it.faults;

import static dev.searchwright.it.faults.PulseFields.PULSE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.searchwright.annotation.DateTime;
import dev.searchwright.annotation.Document;
import dev.searchwright.annotation.Id;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.query.Query;
import dev.searchwright.search.Index;
import dev.searchwright.value.DateMath;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;

class NanosFaultsTest {
  @Document(index = "pulses", name = "Pulse")
  record Pulse(@Id String id, @DateTime(nanos = true) Instant at) {}

  @EngineTest
  void aHistogramOfARangeWithNoStart(Engine engine) {
    Instant day = Instant.parse("2024-03-28T00:00:00Z");
    Index<Pulse> pulses =
        engine.load(
            PULSE,
            List.of(
                new Pulse("first", Instant.EPOCH),
                new Pulse("early", day.plusNanos(1)),
                new Pulse("late", Instant.parse("2200-01-01T00:00:00Z"))));
    var days = PULSE.at.dateHistogram(Duration.ofDays(1)).minDocCount(1);

    for (Query<Pulse> before :
        List.<Query<Pulse>>of(
            PULSE.at.lt(day.plusNanos(2)),
            PULSE.at.lte(DateMath.now().roundedTo(ChronoUnit.DAYS)).and(PULSE.id.exists()))) {
      assertThat(
              engine
                  .client()
                  .search(pulses.search().where(before).aggregate(days))
                  .get(days)
                  .counts())
          .isEqualTo(Map.of(Instant.EPOCH, 1L, day, 1L));
    }
  }
}
