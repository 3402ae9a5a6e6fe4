package dev.searchwright.aggregation;

import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.Json;
import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.internal.schema.FieldModel;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The count, extremes and mean of some dates, at millisecond resolution.
 *
 * @param count the number of dates
 * @param min the earliest; empty if there are none
 * @param max the latest; empty if there are none
 * @param avg their mean, cut down to what the type holds; empty if there are none
 * @param <V> the Java type of the dates
 */
public record DateStats<V>(long count, Optional<V> min, Optional<V> max, Optional<V> avg) {
  static <V> DateStats<V> read(JsonIn in, FieldModel<V> field) {
    Stats millis = new Stats(in);
    return new DateStats<>(
        millis.count(),
        date(millis.min(), field),
        date(millis.max(), field),
        date(millis.avg(), field));
  }

  private static <V> Optional<V> date(OptionalDouble millis, FieldModel<V> field) {
    return millis.isEmpty()
        ? Optional.empty()
        : Optional.of(field.readKey(Json.read(Fragment.of(Math.round(millis.getAsDouble())))));
  }
}
