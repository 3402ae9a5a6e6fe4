package dev.searchwright.pivot;

import static dev.searchwright.Dialect.ELASTICSEARCH;
import static dev.searchwright.fixtures.summaries.CustomerStatsPivot.PIVOT;
import static dev.searchwright.fixtures.summaries.SensorRollup.SENSOR;
import static dev.searchwright.fixtures.summaries.TickFields.TICK;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static shop.OrderFields.ORDER;

import dev.searchwright.fixtures.client.Replay;
import dev.searchwright.fixtures.summaries.TickCountsPivot;
import java.time.Instant;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Definitions are values with checked options. */
class DefinitionsTest {
  private static Arguments refused(String says, ThrowingCallable option) {
    return arguments(says, option);
  }

  static Stream<Arguments> badOptions() {
    return Stream.of(
        refused("from 10 to 65536, but is 9", () -> PIVOT.pageSize(9)),
        refused("from 10 to 65536, but is 65537", () -> PIVOT.pageSize(65_537)),
        refused("must be above 0", () -> PIVOT.documentsPerSecond(0)),
        refused("one index or alias", () -> PIVOT.into("stats-*")),
        refused("a-z and 0-9", () -> PIVOT.named("Stats")),
        refused("which the job writes", () -> PIVOT.from(ORDER.index("c*")).toJson(ELASTICSEARCH)),
        refused("@Pivot(sync", () -> new PivotRunner(Replay.mute()).sync(PIVOT)),
        refused(
            "before its start",
            () -> new RollupRunner(Replay.mute()).recalculate(SENSOR, Instant.MAX, Instant.EPOCH)));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("badOptions")
  void aBadOptionIsRefused(String says, ThrowingCallable option) {
    assertThatIllegalArgumentException().isThrownBy(option).withMessageContaining(says);
  }

  @Test
  void definitionsAreEqualByValue() {
    assertThat(PIVOT.pageSize(500))
        .isEqualTo(PIVOT)
        .isNotEqualTo(PIVOT.where(ORDER.quantity.gt(1)))
        .isNotEqualTo(PIVOT.documentsPerSecond(1));
  }

  /** The digest was worked out apart from the code, by the rule in docs/summaries.md. */
  @Test
  void aDefinitionWithAQueryHasTheDocumentedDigest() {
    assertThat(TickCountsPivot.PIVOT.where(TICK.kind.in("b", "a")).toString())
        .contains("\"definition\":\"1-8HCHYRILkX2mlrrqRwmCpqP3kus2QwUVLvesIlbbOEU\"");
  }
}
