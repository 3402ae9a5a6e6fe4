package dev.searchwright.internal.binding;

/** What is stored at a path cannot be put in its property. The message ends with the fix. */
final class Misfit extends RuntimeException {
  private static final long serialVersionUID = 1L;

  final String path;

  Misfit(String path, String problem) {
    super(problem);
    this.path = path;
  }
}
