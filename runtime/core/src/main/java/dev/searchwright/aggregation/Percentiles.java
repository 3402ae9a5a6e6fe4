package dev.searchwright.aggregation;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.base.Lists;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.JsonIn;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;

/** The value at each percent that was asked for or, for ranks, the percent at each value. */
public final class Percentiles extends Figures<Double> {
  private static final String VALUES = "values.";

  private final Set<Double> points;

  Percentiles(JsonIn in, Set<Double> points) {
    this.points = points;
    for (Map.Entry<String, Double> number : Replies.numbers(in).entrySet()) {
      if (number.getKey().startsWith(VALUES)) {
        figures.put(Double.valueOf(number.getKey().substring(VALUES.length())), number.getValue());
      }
    }
  }

  /** The figure for a percent or value that was asked for; empty if there were no numbers. */
  public OptionalDouble at(double point) {
    requireAsked(points, point);
    return figure(point);
  }

  /** All figures, in order; none if there were no numbers. */
  public Map<Double, Double> toMap() {
    return Collections.unmodifiableMap(figures);
  }

  /** A user's percents or values, in order and each once. */
  static Set<Double> points(double first, double[] more) {
    Set<Double> points = new TreeSet<>();
    points.add(first);
    for (double point : more) {
      points.add(point);
    }
    return points;
  }

  static Set<Double> points(Collection<? extends Number> numbers) {
    Checks.atLeast(
        1,
        Checks.present(numbers, "The percents or values").size(),
        "The number of percents or values");
    return new TreeSet<>(
        Lists.map(
            numbers,
            number -> Double.valueOf(Checks.present(number, "A percent or value").toString())));
  }

  static Fragment percents(Set<Double> points) {
    Fragment array = array(points);
    for (double point : points) {
      Checks.that(point >= 0 && point <= 100, "The percents " + points, "must be from 0 to 100");
    }
    return array;
  }

  static Fragment array(Set<Double> points) {
    List<Fragment> numbers = new ArrayList<>();
    for (double point : points) {
      numbers.add(Fragment.of(Checks.finite(point, "A percent or value")));
    }
    return Fragment.array(numbers);
  }

  static void requireAsked(Set<Double> points, double point) {
    if (!points.contains(point)) {
      throw new IllegalArgumentException(point + " was not asked for. Use one of " + points);
    }
  }
}
