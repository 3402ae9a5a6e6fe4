package dev.searchwright.field;

import dev.searchwright.aggregation.NestedAggregations;
import dev.searchwright.query.NestedQueries;

/**
 * The base of the generated class of a nested path, whose elements are matched one at a time.
 *
 * @param <P> the parent scope
 * @param <S> the generated class, which is the scope of its fields
 * @param <V> the class of one element
 */
public abstract class NestedField<P, S, V> extends Descriptor<P, V>
    implements NestedQueries<P, S, V>, NestedAggregations<P, S, V> {
  /** For generated code. */
  protected NestedField(Declaration declaration) {
    super(declaration);
  }
}
