package dev.searchwright.maven;

import com.fasterxml.jackson.databind.JsonNode;
import dev.searchwright.annotation.NumberType;
import dev.searchwright.annotation.Numeric;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Chooses the Java type of a number with a fraction. */
final class Fractions {
  private Fractions() {}

  /** The index rounds a number, but the stored document keeps its digits, and so must the class. */
  static ValueTypes.Choice choose(
      MappedField field, Parameters parameters, Samples samples, Notes notes) {
    List<BigDecimal> numbers =
        samples.values(field.path()).stream().flatMap(value -> number(value).stream()).toList();
    boolean fitsFloat =
        field.type().matches("(half_)?float")
            && !numbers.isEmpty()
            && numbers.stream()
                .allMatch(number -> survives(number, Float.toString(number.floatValue())));
    // Programs print a double with up to 17 digits, and not all with the fewest that will do.
    Class<?> type =
        fitsFloat
            ? Float.class
            : numbers.stream()
                    .allMatch(
                        number ->
                            number.stripTrailingZeros().precision()
                                    <= (number.scale() > 2 ? 17 : 15)
                                || survives(number, Double.toString(number.doubleValue())))
                ? Double.class
                : BigDecimal.class;
    if (type == BigDecimal.class
        || (!fitsFloat && !numbers.isEmpty() && field.type().equals("float"))) {
      notes.infer(
          field.path()
              + " is a "
              + type.getSimpleName()
              + ", as documents hold more digits than a "
              + (type == Double.class ? "float" : "double")
              + " keeps");
    }
    if (field.type().equals(fitsFloat ? "float" : "double")) {
      return new ValueTypes.Choice(type, null);
    }
    return new ValueTypes.Choice(
        type,
        Annotation.of(Numeric.class)
            .with("value", NumberType.valueOf(field.type().toUpperCase(Locale.ROOT)))
            .number("scalingFactor", parameters.take("scaling_factor")));
  }

  private static boolean survives(BigDecimal number, String printed) {
    return !printed.endsWith("Infinity") && new BigDecimal(printed).compareTo(number) == 0;
  }

  /** A stored value as the number that the engines take it for. */
  static Optional<BigDecimal> number(JsonNode value) {
    return value.asText().strip().matches("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,3})?")
        ? Optional.of(new BigDecimal(value.asText().strip()))
        : Optional.empty();
  }
}
