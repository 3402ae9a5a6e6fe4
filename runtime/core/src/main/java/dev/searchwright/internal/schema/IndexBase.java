package dev.searchwright.internal.schema;

import org.jspecify.annotations.Nullable;

/** The base of the classes behind the public {@code Index}. */
public abstract class IndexBase<D> extends DescriptorBase<D> {
  final Target<D> target;

  protected IndexBase(Target<D> target) {
    super(target.root());
    this.target = target;
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof IndexBase<?> that && target.equals(that.target);
  }

  @Override
  public final int hashCode() {
    return target.hashCode();
  }

  /** Returns the index name. */
  @Override
  public final String toString() {
    return target.label();
  }
}
