package dev.searchwright.internal.tree;

/** What a query's form alone says about whether a document matches. */
public enum Truth {
  NEVER,
  DEPENDS,
  ALWAYS;

  public Truth and(Truth other) {
    return compareTo(other) <= 0 ? this : other;
  }

  public Truth or(Truth other) {
    return compareTo(other) >= 0 ? this : other;
  }

  public Truth not() {
    return this == DEPENDS ? DEPENDS : this == NEVER ? ALWAYS : NEVER;
  }
}
