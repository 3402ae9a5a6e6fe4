package dev.searchwright.aggregation;

import com.fasterxml.jackson.core.io.SerializedString;
import dev.searchwright.SearchException;
import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.value.GeoPoint;
import dev.searchwright.value.RawJson;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** Decodes the replies of metrics and pipelines. */
final class Replies {
  private static final Pattern POSITION = Pattern.compile("\\d{1,9}");

  private static final SerializedString VALUE = new SerializedString("value");

  private Replies() {}

  static OptionalDouble number(JsonIn in) {
    OptionalDouble value = null;
    for (String name = in.firstMember(VALUE); name != null; name = in.nextMember()) {
      if (name.equals("value")) {
        value = in.optionalDouble();
      } else {
        in.skip();
      }
    }
    return in.required(value, "value");
  }

  static double sum(JsonIn in) {
    return in.requiredMember("value", JsonIn::doubleValue);
  }

  /** In a rollup a count is the sum of the stored ones, which the engine prints as 12.0. */
  static long count(JsonIn in) {
    return (long) in.doubleValue();
  }

  static RawJson raw(JsonIn in) {
    return RawJson.of(in.rawValue());
  }

  /** The finite numbers of an object and of the objects in it, by their dotted paths. */
  static Map<String, Double> numbers(JsonIn in) {
    Map<String, Double> numbers = new HashMap<>();
    collect(in, "", numbers);
    return numbers;
  }

  /** Adds them to a map, with a prefix on each path. */
  static void collect(JsonIn in, String prefix, Map<String, Double> numbers) {
    for (String name = in.firstMember(); name != null; name = in.nextMember()) {
      if (in.isObject()) {
        collect(in, prefix + name + ".", numbers);
      } else if (in.token().isNumeric()) {
        numbers.put(prefix + name, in.doubleValue());
      } else {
        // Null, "NaN" and "Infinity" all stand for no value.
        in.skip();
      }
    }
  }

  /** The key that a user chose for the bucket that the engine knows by its position. */
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // They gave the aggregation K.
  static <K> K chosenKey(AggregationSpec spec, String position) {
    if (!POSITION.matcher(position).matches() || Integer.parseInt(position) >= spec.keys.size()) {
      throw new SearchException(
          "The reply has a bucket \"" + position + "\" that was not asked for");
    }
    return (K) spec.keys.get(Integer.parseInt(position));
  }

  static Optional<GeoPoint> point(Map<String, Double> numbers, String path) {
    Double lat = numbers.get(path + ".lat");
    Double lon = numbers.get(path + ".lon");
    return lat == null || lon == null ? Optional.empty() : Optional.of(new GeoPoint(lat, lon));
  }
}
