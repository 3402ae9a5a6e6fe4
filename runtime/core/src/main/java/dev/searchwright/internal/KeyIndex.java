package dev.searchwright.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds a key, or the name that a user gave one, in a long list of siblings. Lists that grew from
 * one another share an index, so a position counts only if it is below the asking list's size.
 */
final class KeyIndex {
  private final Map<ResultKey<?>, Integer> byKey = new HashMap<>();
  private final Map<String, Integer> byName = new HashMap<>();

  KeyIndex(List<ResultKey<?>> keys) {
    keys.forEach(this::add);
  }

  /** The index of a list that is one key longer: this one, unless another list has grown it. */
  synchronized KeyIndex grownTo(List<ResultKey<?>> keys) {
    if (byKey.size() != keys.size() - 1) {
      return new KeyIndex(keys);
    }
    add(keys.get(keys.size() - 1));
    return this;
  }

  synchronized int positionOf(ResultKey<?> key, int size) {
    int at = byKey.getOrDefault(key, -1);
    return at < size ? at : -1;
  }

  synchronized boolean hasName(String name, int size) {
    return byName.getOrDefault(name, size) < size;
  }

  private void add(ResultKey<?> key) {
    String name = key.explicitName();
    if (name != null) {
      byName.put(name, byKey.size());
    }
    byKey.put(key, byKey.size());
  }
}
