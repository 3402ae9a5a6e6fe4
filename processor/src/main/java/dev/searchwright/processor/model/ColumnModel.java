package dev.searchwright.processor.model;

import dev.searchwright.processor.diagnostic.Site;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A group or a metric of a pivot or rollup.
 *
 * @param type the aggregation, as the engines spell it, or {@code count}
 * @param site where the type was chosen
 * @param of the source property; null for a count
 * @param options the aggregation's members, such as its interval
 * @param component the pivot record's component that holds it; null in a rollup
 */
public record ColumnModel(
    String type,
    Site site,
    Shape.@Nullable Reference of,
    List<Shape.Parameter> options,
    @Nullable String component) {

  public boolean isGroup() {
    return type.equals("terms") || type.endsWith("histogram");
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
