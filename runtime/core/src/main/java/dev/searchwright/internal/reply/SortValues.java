package dev.searchwright.internal.reply;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.base.IsoInstants;
import dev.searchwright.internal.dialect.SortDefaults;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.Json;
import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.schema.MappingType;
import dev.searchwright.internal.tree.SortNode;
import dev.searchwright.value.Distance;
import dev.searchwright.value.RawJson;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** The values that hits are sorted by, as an engine sends them and takes them back. */
public final class SortValues {
  private static final String LARGEST_UNSIGNED = "18446744073709551615";

  private SortValues() {}

  /** A hit's value for a key; empty if the hit has none. */
  static <V> Optional<V> read(SortNode key, String json, Class<V> type) {
    if (isMissing(key, json)) {
      return Optional.empty();
    }
    FieldModel<?> field = key.by() == SortNode.By.DISTANCE ? null : key.field();
    return Optional.of(
        type.cast(
            field != null && field.storage().type() == type
                ? ofField(field, Json.read(json))
                : plain(json, type)));
  }

  /** The key that was sent may say more than the user's, such as where missing values go. */
  static int position(List<SortNode> order, SortNode key) {
    for (int i = 0; i < order.size(); i++) {
      if (isSame(order.get(i), key)) {
        return i;
      }
    }
    throw new IllegalArgumentException(
        key
            + " is not a key of the order of these hits. Use the one that was passed to sort(), options included: "
            + order);
  }

  /** It is asked for each hit, so it writes JSON only where nothing else tells. */
  @SuppressWarnings("ReferenceEquality") // Plain keys share their options.
  private static boolean isSame(SortNode sent, SortNode key) {
    return sent.name().equals(key.name())
        && ((sent.by() == key.by() && sent.options() == key.options())
            || SortDefaults.forPages(sent)
                .toString()
                .equals(SortDefaults.forPages(key).toString()));
  }

  private static <V> V ofField(FieldModel<V> field, JsonIn in) {
    if (field.type() == MappingType.DATE_NANOS && !in.isString()) {
      return Objects.requireNonNull(field.codec().timeline())
          .fromInstant()
          .apply(Instant.EPOCH.plusNanos(in.longValue()));
    }
    return IndexedValues.one(field, in);
  }

  private static Object plain(String json, Class<?> type) {
    JsonIn in = Json.read(json);
    if (type == Double.class) {
      return in.doubleValue();
    }
    if (type == Long.class) {
      return in.longValue();
    }
    if (type == String.class) {
      return in.text();
    }
    Checks.that(
        type == RawJson.class,
        "A sort value",
        "can be read as its field's type, Double, Long, String or RawJson, but not as "
            + type.getSimpleName());
    return RawJson.of(json);
  }

  /** Whether a value is what the engines put in the place of none: the very end of its type. */
  public static boolean isMissing(SortNode key, String json) {
    FieldModel<?> field = key.field();
    if (json.equals("null") || field == null) {
      return json.equals("null");
    }
    String place = Objects.requireNonNullElse(key.options().text("missing"), "_last");

    if (!place.equals("_last") && !place.equals("_first")) {
      return field.type() == MappingType.DATE_NANOS && place.equals("0") && json.equals("0");
    }
    return !isText(field)
        && standIns(field, key, place.equals("_last") != key.isDescending()).contains(json);
  }

  /** What sorts as no value does, for a key that a user's values leave open. */
  public static Fragment missing(SortNode key) {
    FieldModel<?> field = Objects.requireNonNull(key.field());
    Fragment given = key.options().get("missing");
    if (given != null && !List.of("_first", "_last").contains(Json.plain(given))) {
      return given;
    }
    return Fragment.raw(
        isText(field)
            ? "null"
            : standIns(
                    field,
                    key,
                    !"_first".equals(key.options().text("missing")) != key.isDescending())
                .get(0));
  }

  private static boolean isText(FieldModel<?> field) {
    return field.type().isString() || field.type() == MappingType.IP;
  }

  /** The engines differ in whether they sort the smaller whole numbers as 32 or as 64 bits. */
  private static List<String> standIns(FieldModel<?> field, SortNode key, boolean largest) {
    String wide = Long.toString(largest ? Long.MAX_VALUE : Long.MIN_VALUE);
    if (field.type().isFraction() || key.by() == SortNode.By.DISTANCE) {
      return List.of(
          largest || key.by() == SortNode.By.DISTANCE ? "\"Infinity\"" : "\"-Infinity\"");
    }
    return switch (field.type()) {
      case UNSIGNED_LONG -> List.of(largest ? LARGEST_UNSIGNED : wide);
      case BYTE, SHORT, INTEGER, BOOLEAN, TOKEN_COUNT ->
          key.options().has("numeric_type")
              ? List.of(wide)
              : List.of(Integer.toString(largest ? Integer.MAX_VALUE : Integer.MIN_VALUE), wide);
      default -> List.of(wide);
    };
  }

  /** A user's value of a key, as {@code search_after} takes it. */
  public static Fragment write(SortNode key, Object value) {
    FieldModel<?> field = key.field();
    if (key.by() == SortNode.By.DISTANCE) {
      Checks.that(
          value instanceof Distance,
          "The value of a distance key",
          "must be a Distance, but is " + value);
      return Fragment.of(((Distance) value).toMeters());
    }
    if (field != null) {
      return ofUser(field, value);
    }
    Checks.that(
        value instanceof Number
            || (key.by() != SortNode.By.SCORE
                && (value instanceof String || value instanceof RawJson)),
        "The value of " + key,
        "cannot be " + value);
    return value instanceof Number number
        ? digits(number)
        : value instanceof RawJson json ? Fragment.of(json) : Fragment.of(value.toString());
  }

  private static <V> Fragment ofUser(FieldModel<V> field, Object value) {
    Class<V> type = field.storage().type();
    if (!type.isInstance(value)) {
      boolean fits =
          value instanceof Number number
              && Number.class.isAssignableFrom(type)
              && (field.type().isFraction()
                  || new BigDecimal(number.toString()).stripTrailingZeros().scale() <= 0);
      Checks.that(
          fits,
          field.path() + ": the value " + value,
          "must be of the type "
              + type.getSimpleName()
              + ", not "
              + value.getClass().getSimpleName());
      return digits((Number) value);
    }
    V own = type.cast(value);
    if (field.isDate()) {
      Instant instant =
          field.encode(own, Objects.requireNonNull(field.codec().timeline()).toInstant());
      return Fragment.of(
          field.type() == MappingType.DATE_NANOS
              ? IsoInstants.epochNanos(instant, field.path())
              : instant.toEpochMilli());
    }
    if (own instanceof Boolean flag) {
      return Fragment.of(flag ? 1 : 0);
    }
    return field.type().isString()
        ? Fragment.of(field.encode(own, field.codec()::text))
        : field.operand(own);
  }

  private static Fragment digits(Number number) {
    Checks.finite(number.doubleValue(), "A sort value");
    return Fragment.raw(new BigDecimal(number.toString()).stripTrailingZeros().toPlainString());
  }
}
