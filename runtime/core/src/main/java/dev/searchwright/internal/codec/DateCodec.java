package dev.searchwright.internal.codec;

import dev.searchwright.internal.base.IsoInstants;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.JsonIn;
import java.time.Instant;
import java.time.OffsetDateTime;

/** A date type in a field's formats: written in the first, read in any. */
class DateCodec<V> implements FieldCodec<V> {
  final DateFormats formats;
  private final DateType<V> type;
  private final Timeline<V> timeline;
  private final boolean isIso;

  DateCodec(DateType<V> type, DateFormats formats) {
    this.type = type;
    this.formats = formats;
    this.isIso = formats.first().equals(DateFormat.ISO);
    this.timeline =
        new Timeline<>(value -> type.toTime().apply(value).toInstant(), type.fromInstant());
  }

  @Override
  public Fragment stored(V value) {
    OffsetDateTime time = type.toTime().apply(value);
    if ((time.getYear() < 0 || time.getYear() > 9999) && !formats.first().startsWith("epoch_")) {
      throw new IllegalArgumentException(
          value
              + " is outside the years 0 to 9999, and could not be read back. Store null, or a date within them");
    }
    return isIso ? Fragment.of(type.toIso().apply(value)) : formats.write(time);
  }

  @Override
  public V read(JsonIn in) {
    String text = in.text();
    Instant usual = isIso ? IsoDates.utc(text) : null;
    return usual != null
        ? type.fromInstant().apply(usual)
        : type.fromTime().apply(formats.parse(text));
  }

  /** Reads the end of a range, where the engines allow date math after the date. */
  V readBound(JsonIn in) {
    String text = in.text();
    int math = text.indexOf("||");
    return math < 0
        ? read(in)
        : type.fromTime()
            .apply(
                DateArithmetic.apply(
                    formats.parse(text.substring(0, math)), text.substring(math + 2)));
  }

  @Override
  public Fragment operand(V value) {
    return Fragment.of(IsoInstants.full(timeline.toInstant().apply(value)));
  }

  /** Keys are epoch milliseconds, or ISO text where the request gave that format. */
  @Override
  public V readKey(JsonIn in) {
    OffsetDateTime time = in.isString() ? IsoDates.parse(in.text()) : null;
    Instant instant =
        time != null ? time.toInstant() : Instant.ofEpochMilli(Math.round(in.doubleValue()));
    return timeline.fromInstant().apply(instant);
  }

  @Override
  public Timeline<V> timeline() {
    return timeline;
  }
}
