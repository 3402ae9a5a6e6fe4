package dev.searchwright.field;

import dev.searchwright.aggregation.RootAggregation;

/**
 * For generated code: the base of the classes in {@code XAggs} that have a method for each field,
 * and that several operations share.
 */
public abstract class FieldPicker {
  private final FieldOperation operation;

  /** A picker for the operation that was chosen. */
  protected FieldPicker(FieldOperation operation) {
    this.operation = operation;
  }

  /** The operation on a field. The generated method declares its exact type. */
  protected final RootAggregation<?, ?> pick(Descriptor<?, ?> field) {
    return operation.on(field);
  }
}
