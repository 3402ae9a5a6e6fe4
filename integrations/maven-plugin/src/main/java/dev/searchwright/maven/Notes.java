package dev.searchwright.maven;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What the user is told: what was inferred, and what the class could not say as the index does. */
final class Notes {
  private final Set<String> inferred = new LinkedHashSet<>();
  private final Set<String> warnings = new LinkedHashSet<>();

  void infer(String text) {
    inferred.add(text);
  }

  void warn(String text) {
    warnings.add(text);
  }

  void warn(String path, String text) {
    warn((path.isEmpty() ? "The document" : path) + ": " + text);
  }

  List<String> inferred() {
    return List.copyOf(inferred);
  }

  List<String> warnings() {
    return List.copyOf(warnings);
  }
}
