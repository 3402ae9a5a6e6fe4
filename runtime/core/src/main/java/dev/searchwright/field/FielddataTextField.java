package dev.searchwright.field;

import dev.searchwright.aggregation.DiscreteAggregations;
import dev.searchwright.query.Sortable;

/**
 * Analysed text with {@code fielddata}, whose words can be aggregated.
 *
 * @param <S> its scope
 */
public class FielddataTextField<S> extends TextField<S>
    implements Sortable<S, String>, DiscreteAggregations<S, String> {
  /** For generated code. */
  public FielddataTextField(Declaration declaration) {
    super(declaration);
  }
}
