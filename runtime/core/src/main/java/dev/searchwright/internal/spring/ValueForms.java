package dev.searchwright.internal.spring;

import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.JavaType;
import dev.searchwright.internal.codec.Codecs;
import dev.searchwright.internal.codec.FieldCodec;
import dev.searchwright.internal.codec.GeoPointCodec;
import dev.searchwright.internal.codec.RangeCodec;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.Json;
import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.internal.json.JsonObjects;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.value.GeoPoint;
import dev.searchwright.value.Range;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Period;
import java.time.ZoneId;
import java.time.temporal.Temporal;
import java.util.Date;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** How Spring stores the values that it has converters of its own for. */
final class ValueForms {
  private static final String GEO = "org.springframework.data.elasticsearch.core.geo.";
  private static final String GEO_CONVERTERS =
      "org.springframework.data.elasticsearch.core.convert.GeoConverters$";

  private final EntityDates dates;

  /**
   * The stored form of one class.
   *
   * @param write gives a string, a number, or a map of plain values
   */
  record Form(UnaryOperator<Object> write, Function<JsonIn, Object> read) {}

  ValueForms(FieldModel<?> root) {
    this.dates = new EntityDates(root);
  }

  /** What gives a type's form in a property; null if Spring has no converter for the type. */
  @Nullable Function<@Nullable BeanProperty, Form> of(JavaType type) {
    Class<?> raw = type.getRawClass();
    if (isDate(raw)) {
      Class<?> date = Date.class.isAssignableFrom(raw) ? Date.class : raw;
      return property -> date(dates.codec(date, property));
    }
    if (raw.getName().equals("org.springframework.data.domain.Range")) {
      Class<?> end = type.containedTypeOrUnknown(0).getRawClass();
      FieldCodec<?> plain = Objects.requireNonNullElse(Codecs.of(end, List.of()), Codecs.STRING);
      return property -> isDate(end) ? range(raw, dates.codec(end, property)) : range(raw, plain);
    }
    Form fixed = fixed(raw);
    return fixed == null ? null : property -> fixed;
  }

  private static boolean isDate(Class<?> type) {
    return Date.class.isAssignableFrom(type)
        || (Temporal.class.isAssignableFrom(type) && Codecs.of(type, List.of()) != null);
  }

  private static @Nullable Form fixed(Class<?> type) {
    if (ZoneId.class.isAssignableFrom(type)) {
      return new Form(Object::toString, in -> ZoneId.of(in.text()));
    }
    if (type.getName().startsWith(GEO + "GeoJson")) {
      return shape(type);
    }
    return switch (type.getName()) {
      case "java.math.BigDecimal" -> new Form(ValueForms::decimal, in -> new BigDecimal(in.text()));
      case "java.time.Duration" -> new Form(Object::toString, in -> Duration.parse(in.text()));
      case "java.time.Period" -> new Form(Object::toString, in -> Period.parse(in.text()));
      case "java.util.Locale" ->
          new Form(
              value -> ((Locale) value).toLanguageTag(),
              in -> Locale.forLanguageTag(in.text().replace('_', '-')));
      case GEO + "GeoPoint" -> point(type, "getLat", "getLon", true);
      case "org.springframework.data.geo.Point" -> point(type, "getY", "getX", false);
      default -> null;
    };
  }

  @SuppressWarnings("unchecked") // Jackson hands a form only values of its class.
  private static <V> Form text(FieldCodec<V> codec) {
    return new Form(value -> codec.text((V) value), codec::read);
  }

  /** A count from the epoch stays a number. */
  @SuppressWarnings("unchecked") // As above.
  private static <V> Form date(FieldCodec<V> codec) {
    return new Form(
        value -> {
          Fragment stored = codec.stored((V) value);
          return stored instanceof Fragment.Text text
              ? text.value()
              : Long.valueOf(Json.plain(stored));
        },
        codec::read);
  }

  /** As a double, so that the engine never guesses a whole type, unless that would lose digits. */
  private static Object decimal(Object value) {
    BigDecimal exact = (BigDecimal) value;
    double rounded = exact.doubleValue();
    return Double.isFinite(rounded) && BigDecimal.valueOf(rounded).compareTo(exact) == 0
        ? rounded
        : exact.setScale(Math.max(1, exact.scale()));
  }

  private static Form point(Class<?> type, String getLat, String getLon, boolean isLatFirst) {
    Method lat = Reflection.method(type, getLat);
    Method lon = Reflection.method(type, getLon);
    Constructor<?> create = Reflection.constructor(type, double.class, double.class);
    GeoPointCodec codec = new GeoPointCodec();
    return new Form(
        value -> {
          Map<String, Object> members = new LinkedHashMap<>();
          members.put("lat", Reflection.get(lat, value));
          members.put("lon", Reflection.get(lon, value));
          return members;
        },
        in -> {
          GeoPoint point = codec.read(in);
          return isLatFirst
              ? Reflection.get(create, null, point.lat(), point.lon())
              : Reflection.get(create, null, point.lon(), point.lat());
        });
  }

  private static Form shape(Class<?> type) {
    UnaryOperator<Object> read = geoConverter("MapToGeoJsonConverter", type);
    return new Form(geoConverter("GeoJsonToMapConverter", type), in -> read.apply(plain(in)));
  }

  private static UnaryOperator<Object> geoConverter(String name, Class<?> neighbour) {
    Class<?> type = Reflection.load(GEO_CONVERTERS + name, neighbour);
    Method convert = Reflection.method(type, "convert", Object.class);
    Object converter = Reflection.instance(type);
    return value -> Reflection.get(convert, converter, value);
  }

  private static Object plain(JsonIn in) {
    if (in.isObject()) {
      return JsonObjects.of(in, ValueForms::plain);
    }
    if (in.isArray()) {
      return in.list(ValueForms::plain);
    }
    return in.token().isNumeric() ? in.doubleValue() : in.text();
  }

  /** Spring reads the ends of a range only as strings. */
  private static <V> Form range(Class<?> type, FieldCodec<V> ends) {
    Class<?> bound = Reflection.load(type.getName() + "$Bound", type);
    Method create = Reflection.method(type, "of", bound, bound);
    Method lower = Reflection.method(type, "getLowerBound");
    Method upper = Reflection.method(type, "getUpperBound");
    Method value = Reflection.method(bound, "getValue");
    Method isInclusive = Reflection.method(bound, "isInclusive");
    UnaryOperator<Object> text = text(ends).write;
    RangeCodec<V> codec = new RangeCodec<>(ends);
    return new Form(
        range -> {
          Map<String, Object> members = new LinkedHashMap<>();
          for (String name : List.of("gt", "lt")) {
            Object end = Reflection.get(name.equals("gt") ? lower : upper, range);
            String key = Reflection.get(isInclusive, end).equals(true) ? name + "e" : name;
            ((Optional<?>) Reflection.get(value, end))
                .ifPresent(present -> members.put(key, text.apply(present)));
          }
          return members;
        },
        in -> {
          Range<V> range = codec.read(in);
          return Reflection.get(
              create,
              null,
              bound(bound, range.from(), range.includesFrom()),
              bound(bound, range.to(), range.includesTo()));
        });
  }

  private static Object bound(Class<?> type, @Nullable Object end, boolean isIncluded) {
    return end == null
        ? Reflection.get(Reflection.method(type, "unbounded"), null)
        : Reflection.get(
            Reflection.method(type, isIncluded ? "inclusive" : "exclusive", Object.class),
            null,
            end);
  }
}
