package dev.searchwright.internal.codec;

import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.Json;
import dev.searchwright.internal.json.Options;
import dev.searchwright.value.CompletionInput;
import dev.searchwright.value.GeoPoint;
import dev.searchwright.value.GeoShape;
import java.net.InetAddress;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Finds the codec of a built-in value type. */
public final class Codecs {
  public static final FieldCodec<String> STRING = new TextCodec<>(text -> text, text -> text);

  private Codecs() {}

  /**
   * Whether an index with these formats takes what a date codec writes for the date that it is. The
   * engine uses the first format that fits.
   *
   * @param written the codec's own first format
   */
  public static <V> boolean datesAgree(
      FieldCodec<V> codec, String written, List<String> indexFormats) {
    Timeline<V> timeline = Objects.requireNonNull(codec.timeline());
    // The day could be a month, so that swapping them shows.
    String text = codec.text(timeline.fromInstant().apply(Instant.parse("2019-02-03T04:05:06Z")));
    Instant meant = timeline.toInstant().apply(codec.read(Json.read(Fragment.of(text))));
    for (String format : indexFormats) {
      if (format.equals(written)) {
        return true;
      }
      OffsetDateTime read =
          DateFormat.ofMapping(format).map(known -> known.parse(text)).orElse(null);
      if (read != null) {
        return read.toInstant().equals(meant);
      }
    }
    return false;
  }

  /**
   * The codec of a class that the processor takes as a value; null for one that is only stored.
   *
   * @param datePatterns a date field's formats, the one to write first; empty for the default
   */
  public static @Nullable FieldCodec<?> of(Class<?> type, List<String> datePatterns) {
    if (type == String.class) {
      return STRING;
    }
    if (type.isEnum()) {
      return EnumCodec.byName(type);
    }
    NumberCodec<?> number = NumberCodec.of(type);
    if (number != null) {
      return number;
    }
    if (type == Boolean.class) {
      return new BooleanCodec();
    }
    if (type == UUID.class) {
      return new TextCodec<>(UUID::toString, UUID::fromString);
    }
    if (type == GeoPoint.class) {
      return new GeoPointCodec();
    }
    if (type == GeoShape.class) {
      return new GeoShapeCodec();
    }
    if (type == CompletionInput.class) {
      return CompletionCodec.of(Options.NONE);
    }
    if (type == InetAddress.class) {
      return IpCodec.ADDRESS;
    }
    DateType<?> date = DateType.of(type);
    return date == null ? null : new DateCodec<>(date, new DateFormats(datePatterns, Options.NONE));
  }
}
