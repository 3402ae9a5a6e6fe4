package dev.searchwright.internal.codec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.searchwright.internal.json.Json;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DateCodecTest {
  @Test
  void readsIsoTextAsJavaTimeDoes() {
    Random random = new Random(7);
    for (int i = 0; i < 2000; i++) {
      int nano =
          random.nextInt(1_000_000_000)
              / (int) Math.pow(10, random.nextInt(10))
              * (random.nextBoolean() ? 1 : 0);
      OffsetDateTime time =
          Instant.ofEpochSecond(random.nextLong(-60_000_000_000L, 250_000_000_000L), nano)
              .atOffset(ZoneOffset.ofTotalSeconds(900 * random.nextInt(-40, 40)));

      assertThat(IsoDates.parse(time.toString())).isEqualTo(time);
      assertThat(IsoDates.utc(time.toInstant().toString())).isEqualTo(time.toInstant());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "2020, 2020-01-01T00:00:00Z",
    "2020-02, 2020-02-01T00:00:00Z",
    "2020-02-03, 2020-02-03T00:00:00Z",
    "2020-02-03T04, 2020-02-03T04:00:00Z",
    "2020-02-03T04:05+0100, 2020-02-03T03:05:00Z",
    "1580702706007, 2020-02-03T04:05:06.007Z",
    "-15000, 1969-12-31T23:59:45Z",
    "-1500, -1500-01-01T00:00:00Z"
  })
  void readsEveryFormOfTheDefaultFormat(String stored, Instant expected) {
    assertThat(read(stored)).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "2020-13-01",
        "2020-02-30",
        "2020-02-30T00:00:00Z",
        "2020-02-03T24:00:00Z",
        "2020-0x-03T04:00:00Z",
        "2020-02-03 04:05",
        "yesterday"
      })
  void refusesOtherTextNamingTheFormats(String stored) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> read(stored))
        .withMessageContaining("strict_date_optional_time, epoch_millis");
  }

  private static Instant read(String stored) {
    return (Instant) Codecs.of(Instant.class, List.of()).read(Json.read("\"" + stored + "\""));
  }
}
