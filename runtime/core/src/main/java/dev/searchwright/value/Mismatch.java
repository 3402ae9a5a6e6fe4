package dev.searchwright.value;

/**
 * A difference between a document class and an index's mapping that would make a search wrong.
 *
 * @param index the concrete index
 * @param path the field
 * @param expected what the class declares
 * @param actual what the index has
 */
public record Mismatch(String index, String path, String expected, String actual) {
  /** Returns the difference as a sentence. */
  @Override
  public String toString() {
    return path
        + " in "
        + index
        + ": the class declares "
        + expected
        + ", but the index has "
        + actual;
  }
}
