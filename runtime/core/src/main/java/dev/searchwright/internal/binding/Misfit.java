package dev.searchwright.internal.binding;

/** What is stored at a path cannot be put in its property. */
final class Misfit extends RuntimeException {
  private static final long serialVersionUID = 1L;

  final String path;

  /** Whether there are only too many values. */
  final boolean isSeveral;

  Misfit(String path, String problem) {
    this(path, problem, false);
  }

  private Misfit(String path, String problem, boolean isSeveral) {
    super(problem, null, false, false);
    this.path = path;
    this.isSeveral = isSeveral;
  }

  static Misfit several(String path, int count) {
    return new Misfit(
        path, count + " values are stored, but the property holds one; declare it as a List", true);
  }
}
