package dev.searchwright.golden;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiConsumer;

/** Values by name, in the order of their adding. */
final class Cases<T> {
  private final Map<String, T> values = new LinkedHashMap<>();

  void add(String name, T value) {
    if (values.put(name, value) != null) {
      throw new IllegalArgumentException("Two cases are named " + name);
    }
  }

  void forEach(BiConsumer<String, T> action) {
    values.forEach(action);
  }
}
