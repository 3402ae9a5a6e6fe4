package dev.searchwright.internal;

/** The base of the public {@code Sort}, through which {@link Sorts} reads it. */
public abstract class SortSpec extends DslValue {
  protected SortSpec() {}

  /** Whether a document's key is worked out, rather than one of the values that it has indexed. */
  protected abstract boolean isComputed();
}
