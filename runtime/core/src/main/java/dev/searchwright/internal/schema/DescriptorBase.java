package dev.searchwright.internal.schema;

/** The base of every descriptor, which keeps its model out of the user's sight. */
public abstract class DescriptorBase<V> {
  private final FieldModel<V> model;

  protected DescriptorBase(FieldModel<V> model) {
    this.model = model;
  }

  FieldModel<V> model() {
    return model;
  }
}
