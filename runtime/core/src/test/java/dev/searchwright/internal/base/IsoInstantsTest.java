package dev.searchwright.internal.base;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Holds the digits of dates to those of the JDK. */
class IsoInstantsTest {
  private static final Instant FIRST = Instant.parse("0000-01-01T00:00:00Z");
  private static final Instant LAST = Instant.parse("9999-12-31T23:59:59.999999999Z");

  @Test
  void anyInstantIsWrittenAsTheJdkWritesIt() {
    DateTimeFormatter nine =
        new DateTimeFormatterBuilder().appendInstant(9).toFormatter(Locale.ROOT);
    Random random = new Random(5);
    for (int i = 0; i < 5000; i++) {
      int unit = (int) Math.pow(10, random.nextInt(10));
      Instant instant =
          Instant.ofEpochSecond(
              random.nextLong(FIRST.getEpochSecond(), LAST.getEpochSecond()),
              (long) random.nextInt(1_000_000_000 / unit) * unit);

      assertThat(IsoInstants.shortest(instant)).isEqualTo(instant.toString());
      assertThat(IsoInstants.full(instant)).isEqualTo(nine.format(instant));
    }
  }

  @Test
  void soAreThoseAtAndPastTheEnds() {
    for (Instant instant : List.of(FIRST, LAST, FIRST.minusNanos(1), LAST.plusNanos(1))) {
      assertThat(IsoInstants.shortest(instant)).isEqualTo(instant.toString());
    }
  }
}
