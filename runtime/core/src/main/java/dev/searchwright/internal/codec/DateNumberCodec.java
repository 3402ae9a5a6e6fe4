package dev.searchwright.internal.codec;

import com.fasterxml.jackson.core.JsonToken;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.JsonIn;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.function.LongFunction;
import java.util.function.Predicate;

/**
 * A {@code long} that is mapped as a date: milliseconds since 1970, or seconds where that is the
 * first format. It is stored as that number wherever the engine would take it for the same date.
 */
public final class DateNumberCodec extends DateCodec<Long> {
  private final boolean countsFirst;
  private final boolean isDefault;

  DateNumberCodec(DateFormats formats) {
    super(dateType(formats.first().equals("epoch_second")), formats);
    this.countsFirst = formats.first().startsWith("epoch_");
    this.isDefault = formats.isDefault();
  }

  private static DateType<Long> dateType(boolean seconds) {
    LongFunction<Instant> instant = seconds ? Instant::ofEpochSecond : Instant::ofEpochMilli;
    return new DateType<>(
        count -> instant.apply(count).atOffset(ZoneOffset.UTC),
        time -> seconds ? time.toEpochSecond() : time.toInstant().toEpochMilli(),
        count -> instant.apply(count).toString());
  }

  /** Whether the formats read a number as itself. The default ones take 2024 for a year. */
  private boolean meansItself(long count) {
    if (countsFirst || isDefault) {
      // OpenSearch takes a negative number of up to ten digits for a year, too.
      return countsFirst || count > 9999 || count < -9_999_999_999L;
    }
    OffsetDateTime read = formats.find(Long.toString(count));
    return read != null && read.toInstant().equals(timeline().toInstant().apply(count));
  }

  @Override
  public Fragment stored(Long value) {
    return meansItself(value) ? Fragment.of(value.longValue()) : super.stored(value);
  }

  @Override
  public Fragment respelled(JsonIn in) {
    return Fragment.of(read(in).longValue());
  }

  @Override
  public Predicate<JsonIn> misleading() {
    return in ->
        in.token() != JsonToken.VALUE_NUMBER_INT
            || in.text().length() > 18
            || !meansItself(in.longValue());
  }

  @Override
  public boolean isNativeToJackson() {
    return true;
  }
}
