package dev.searchwright.internal;

import com.fasterxml.jackson.core.io.SerializedString;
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

  /** The members of the last bucket, in the engine's order. A race only costs a look-up. */
  private final @Nullable Member[] last;

  private record Member(SerializedString name, int position) {}

  KeyNames(List<ResultKey<?>> keys) {
    this.names = new String[keys.size()];
    this.last = new Member[names.length];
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

  /** The same for a member of a reply. */
  int positionOfMember(String member) {
    int at = positionOf(member);
    // Another client may have asked for typed_keys, which puts a type and a # before the name.
    int hash = at < 0 ? member.indexOf('#') : -1;
    return hash > 0 ? positionOf(member.substring(hash + 1)) : at;
  }

  /** The same for the member of a bucket that comes after so many others. */
  int positionOfMember(String member, int before) {
    if (before >= last.length) {
      return positionOfMember(member);
    }
    Member known = last[before];
    if (known == null || !known.name.getValue().equals(member)) {
      int at = positionOfMember(member);
      if (at < 0) {
        return at;
      }
      known = new Member(new SerializedString(member), at);
      last[before] = known;
    }
    return known.position;
  }

  /** The member that came after so many others in the last bucket. */
  @Nullable SerializedString lastAfter(int before) {
    Member known = last[before];
    return known == null ? null : known.name;
  }

  @Override
  public String toString() {
    return Arrays.toString(names);
  }
}
