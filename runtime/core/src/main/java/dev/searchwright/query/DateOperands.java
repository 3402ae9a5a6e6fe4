package dev.searchwright.query;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.base.IsoInstants;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.Json;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.schema.MappingType;
import dev.searchwright.value.DateMath;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;

/** Dates in the places where the engines take them otherwise than as plain operands. */
final class DateOperands {
  private DateOperands() {}

  static boolean isNanos(FieldModel<?> field) {
    return field.type() == MappingType.DATE_NANOS;
  }

  /** Whether the field's Java type has a time of day. */
  static <V> boolean hasTime(FieldModel<V> field) {
    Instant morning = Instant.ofEpochSecond(3600);
    return instant(
            field, Objects.requireNonNull(field.codec().timeline()).fromInstant().apply(morning))
        .equals(morning);
  }

  /** Any field's value as the end of a range. */
  static <V> Fragment bound(FieldModel<V> field, V value) {
    if (isNanos(field)) {
      instant(field, value);
    }
    return field.operand(value);
  }

  /** The number that the engine indexes: milliseconds or nanoseconds since 1970. */
  static <V> long indexed(FieldModel<V> field, V value) {
    Instant instant = anyInstant(field, value);
    return isNanos(field) ? IsoInstants.epochNanos(instant, field.path()) : instant.toEpochMilli();
  }

  /**
   * An origin, which takes no format and so has to be in the field's own. Date math adds what that
   * format drops, and keeps the engine from rounding the date up.
   */
  static <V> Fragment origin(FieldModel<V> field, V value) {
    Instant exact = instant(field, value);
    String stored = Json.text(field.encode(value, field.codec()::stored), null);
    Instant coarse = instant(field, field.read(Json.read(stored)));
    long dropped = Duration.between(coarse, exact).toSeconds();
    return Fragment.of(Json.read(stored).text() + (dropped < 0 ? "||" : "||+") + dropped + "s");
  }

  static Fragment origin(FieldModel<?> field, DateMath origin) {
    String expression = Checks.present(origin, field.path() + ": the origin").toString();
    Checks.that(
        expression.startsWith("\"now") || !field.parameters().has("format"),
        field.path() + ": an origin on a field with its own format",
        "must start from DateMath.now(), or be a plain date");
    return Fragment.of(origin);
  }

  /** Refuses a date that a field of nanoseconds cannot hold. */
  private static <V> Instant instant(FieldModel<V> field, V value) {
    Instant instant = anyInstant(field, value);
    if (isNanos(field)) {
      IsoInstants.epochNanos(instant, field.path());
    }
    return instant;
  }

  private static <V> Instant anyInstant(FieldModel<V> field, V value) {
    return field.encode(value, Objects.requireNonNull(field.codec().timeline()).toInstant());
  }
}
