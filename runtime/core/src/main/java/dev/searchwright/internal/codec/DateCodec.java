package dev.searchwright.internal.codec;

import dev.searchwright.internal.base.IsoInstants;
import dev.searchwright.internal.base.Lists;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.JsonIn;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;

/** A date type in a field's formats: written in the first, read in any. */
final class DateCodec<V> implements FieldCodec<V> {
  private static final List<String> DEFAULT = List.of(DateFormat.ISO, DateFormat.EPOCH_MILLIS);

  private final DateType<V> type;
  private final List<String> patterns;
  private final List<DateFormat> formats;
  private final Timeline<V> timeline;

  DateCodec(DateType<V> type, List<String> patterns) {
    this.type = type;
    this.patterns = patterns.isEmpty() ? DEFAULT : patterns;
    this.formats = Lists.map(this.patterns, DateFormat::of);
    this.timeline =
        new Timeline<>(
            value -> type.toTime().apply(value).toInstant(),
            instant -> type.fromTime().apply(instant.atOffset(ZoneOffset.UTC)));
  }

  @Override
  public Fragment stored(V value) {
    OffsetDateTime time = type.toTime().apply(value);
    if ((time.getYear() < 0 || time.getYear() > 9999) && !patterns.get(0).startsWith("epoch_")) {
      throw new IllegalArgumentException(
          value
              + " is outside the years 0 to 9999, and could not be read back. Store null, or a date within them");
    }
    return patterns.get(0).equals(DateFormat.ISO)
        ? Fragment.of(type.toIso().apply(value))
        : formats.get(0).write(time);
  }

  @Override
  public V read(JsonIn in) {
    String text = in.text();
    for (DateFormat format : formats) {
      OffsetDateTime time = format.parse(text);
      if (time != null) {
        return type.fromTime().apply(time);
      }
    }
    throw new IllegalArgumentException(
        "\"" + text + "\" is in none of the date formats " + patterns);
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
