package dev.searchwright.aggregation;

import dev.searchwright.internal.base.IsoInstants;
import dev.searchwright.value.DateMath;
import dev.searchwright.value.Distance;
import dev.searchwright.value.Range;
import java.math.BigDecimal;
import java.net.InetAddress;
import org.jspecify.annotations.Nullable;

/**
 * The text of a range's bucket: the user's label, or its ends as in {@code 10-20} and {@code *-10}.
 */
final class RangeLabels {
  private RangeLabels() {}

  /** Takes the ends as the engine printed them, if it did. */
  static String of(AggregationSpec spec, Object key, @Nullable String from, @Nullable String to) {
    String label = spec.labels.get(key);
    if (label != null || !(key instanceof Range<?> range)) {
      return label != null ? label : key.toString();
    }
    boolean formatted =
        spec.options.has("format") && !IsoInstants.FORMAT.equals(spec.options.text("format"));
    return end(range.from(), from, formatted) + "-" + end(range.to(), to, formatted);
  }

  private static String end(@Nullable Object value, @Nullable String printed, boolean formatted) {
    if (value == null) {
      return "*";
    }
    if (printed != null && (formatted || value instanceof DateMath)) {
      return printed;
    }
    if (value instanceof Distance distance) {
      return digits(distance.toMeters()) + "m";
    }
    return value instanceof Number number
        ? digits(number)
        : value instanceof InetAddress address ? address.getHostAddress() : value.toString();
  }

  private static String digits(Number number) {
    return new BigDecimal(number.toString()).stripTrailingZeros().toPlainString();
  }
}
