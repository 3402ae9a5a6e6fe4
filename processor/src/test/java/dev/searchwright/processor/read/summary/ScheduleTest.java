package dev.searchwright.processor.read.summary;

import static org.assertj.core.api.Assertions.assertThat;

import com.cronutils.model.CronType;
import com.cronutils.model.definition.CronDefinitionBuilder;
import com.cronutils.model.time.ExecutionTime;
import com.cronutils.parser.CronParser;
import dev.searchwright.internal.summary.plan.Schedule;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The runtime follows each expression that the processor takes, as the processor's library reads
 * it.
 */
class ScheduleTest {
  private static final Instant START = Instant.parse("2027-01-30T22:59:58.500Z");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "* * * * * ?",
        "*/20 5/25 * * * ?",
        "0 0 9-17/4,23 ? * MON-FRI",
        "0 15 2 ? * 1,7",
        "0 0 0 31 * ?",
        "0 0 0 29 FEB ?",
        "0 0 0 1/10 jan-mar,JUL ?",
        "0 0 0 L * ?",
        "0 0 0 L-3 * ?",
        "0 0 0 LW * ?",
        "0 0 0 1W * ?",
        "0 0 0 15W * ?",
        "0 0 0 ? * 6L",
        "0 0 0 ? * WED#3",
        "0 0 0 ? * 2#5",
        "0 0 12 1 1/6 ? 2028-2030",
        "0 0 0 ? * */2"
      })
  void itFiresWhenTheLibraryDoes(String cron) {
    ExecutionTime library =
        ExecutionTime.forCron(
            new CronParser(CronDefinitionBuilder.instanceDefinitionFor(CronType.QUARTZ))
                .parse(cron));

    assertThat(Crons.complaint(cron)).isEmpty();
    assertThat(first(16, new Schedule(cron)::next))
        .isNotEmpty()
        .isEqualTo(
            first(
                16,
                after ->
                    library
                        .nextExecution(after.truncatedTo(ChronoUnit.SECONDS).atZone(ZoneOffset.UTC))
                        .map(ZonedDateTime::toInstant)));
  }

  @ParameterizedTest
  @CsvSource({
    "0 0 22-1 * * ?, 2027-01-30T23:00:00Z, 2027-01-31T00:00:00Z",
    "0 0 0 ? * FRI-MON, 2027-01-31T00:00:00Z, 2027-02-01T00:00:00Z",
    "0 0 0 ? * L, 2027-02-06T00:00:00Z, 2027-02-13T00:00:00Z"
  })
  void aRangeMayWrapAndALoneLIsSaturday(String cron, Instant first, Instant second) {
    assertThat(first(2, new Schedule(cron)::next)).containsExactly(first, second);
  }

  private static List<Instant> first(int count, Function<Instant, Optional<Instant>> next) {
    return Stream.iterate(next.apply(START), Optional::isPresent, last -> last.flatMap(next))
        .limit(count)
        .map(Optional::orElseThrow)
        .toList();
  }
}
