package dev.searchwright.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The names of some siblings. A derived name that is taken gets a number. */
final class KeyNames {
  private final String[] names;

  /** Null where there are few enough to go through. */
  private final @Nullable Map<String, Integer> positions;

  KeyNames(List<ResultKey<?>> keys) {
    this.names = new String[keys.size()];
    this.positions = names.length > ResultKeys.FEW ? new HashMap<>() : null;
    for (int i = 0; i < names.length; i++) {
      String given = keys.get(i).explicitName();
      if (given != null) {
        take(given, i);
      }
    }
    Map<String, Integer> lastNumbers = null;
    for (int i = 0; i < names.length; i++) {
      if (names[i] == null) {
        String derived = keys.get(i).derivedName();
        String name = derived;
        while (positionOf(name) >= 0) {
          lastNumbers = lastNumbers == null ? new HashMap<>() : lastNumbers;
          name = derived + "_" + lastNumbers.merge(derived, 2, (last, first) -> last + 1);
        }
        take(name, i);
      }
    }
  }

  private void take(String name, int position) {
    names[position] = name;
    if (positions != null) {
      positions.put(name, position);
    }
  }

  String at(int position) {
    return names[position];
  }

  /** Negative if none has this name. */
  int positionOf(String name) {
    if (positions != null) {
      return positions.getOrDefault(name, -1);
    }
    for (int i = 0; i < names.length; i++) {
      if (name.equals(names[i])) {
        return i;
      }
    }
    return -1;
  }

  @Override
  public String toString() {
    return Arrays.toString(names);
  }
}
