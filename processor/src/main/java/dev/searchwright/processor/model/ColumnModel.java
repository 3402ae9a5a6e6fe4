package dev.searchwright.processor.model;

import dev.searchwright.processor.diagnostic.Site;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A group or a metric of a pivot or rollup.
 *
 * @param site where the type was chosen
 * @param input what it reads
 * @param options the aggregation's members, such as its interval
 * @param component the pivot record's component that holds it; null in a rollup
 * @param condition the record's method that gives a metric's condition, or empty
 */
public record ColumnModel(
    Type type,
    Site site,
    Input input,
    List<Shape.Parameter> options,
    @Nullable String component,
    String condition) {

  /** What a column calculates. Its text is how generated code and the engines spell it. */
  public enum Type {
    TERMS,
    HISTOGRAM,
    DATE_HISTOGRAM,
    COUNT,
    SUM,
    MIN,
    MAX,
    AVG,
    VALUE_COUNT,
    CARDINALITY,
    PERCENTILE,
    CALCULATED;

    public boolean isGroup() {
      return this == TERMS || this == HISTOGRAM || this == DATE_HISTOGRAM;
    }

    /** Whether its result is one of the source's values. */
    public boolean keepsValue() {
      return this == TERMS || this == MIN || this == MAX;
    }

    /** Whether a group without values has no such figure. */
    public boolean needsValues() {
      return this == MIN || this == MAX || this == AVG || this == PERCENTILE;
    }

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** What a column reads. */
  public sealed interface Input {}

  /** The documents themselves, for a count. */
  public record Documents() implements Input {}

  /** A property of the source. */
  public record Property(Shape.Reference reference) implements Input {}

  /** A Painless script. */
  public record Script(String source, Site site) implements Input {}

  /**
   * Arithmetic on other columns.
   *
   * @param postfix numbers, operators and positions in the inputs such as {@code #0}
   * @param inputs the names of aggregated components
   */
  public record Formula(String postfix, List<String> inputs) implements Input {}

  /** A column of a property that is no component and has no condition. */
  public static ColumnModel of(
      Type type, Site site, Shape.Reference property, List<Shape.Parameter> options) {
    return new ColumnModel(type, site, new Property(property), options, null, "");
  }

  /** The source property, if it reads one. */
  public Shape.@Nullable Reference of() {
    return input instanceof Property property ? property.reference() : null;
  }

  public boolean isGroup() {
    return type.isGroup();
  }

  /** The text of an option, or empty. */
  public String option(String name) {
    return options.stream()
        .filter(option -> option.name().equals(name))
        .map(Shape.Parameter::text)
        .findFirst()
        .orElse("");
  }
}
