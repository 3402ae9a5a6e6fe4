package dev.searchwright.internal;

import com.fasterxml.jackson.core.io.SerializedString;
import dev.searchwright.SearchException;
import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.base.Lists;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.JsonIn;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The keys under one parent. Adding one takes constant time, and they are named when a name is
 * first needed. Results are kept in an array in the same order, so a bucket needs no map.
 */
public final class ResultKeys {
  public static final ResultKeys NONE = new ResultKeys(List.of(), null);

  /** Up to so many are quicker to go through than to index. */
  static final int FEW = 8;

  private static final Object[] NO_RESULTS = {};

  private final List<ResultKey<?>> keys;
  private final @Nullable KeyIndex index;

  // A race only works out the same names twice.
  private @Nullable KeyNames names;

  private ResultKeys(List<ResultKey<?>> keys, @Nullable KeyIndex index) {
    this.keys = keys;
    this.index = index;
  }

  /** Adds a key after those that it needs, leaving out each of which an equal one is here. */
  public ResultKeys plus(ResultKey<?> key) {
    if (contains(key)) {
      return this;
    }
    ResultKeys before = this;
    for (ResultKey<?> needed : key.needs()) {
      before = before.plus(needed);
    }
    return before.then(key);
  }

  private ResultKeys then(ResultKey<?> key) {
    String given = key.explicitName();
    if (given != null && hasGiven(given)) {
      throw new IllegalArgumentException(
          "The name \"" + given + "\" is used twice under one parent: rename one");
    }
    List<ResultKey<?>> longer = Lists.plus(keys, key);
    return new ResultKeys(
        longer,
        index != null ? index.grownTo(longer) : longer.size() > FEW ? new KeyIndex(longer) : null);
  }

  private boolean hasGiven(String name) {
    if (index != null) {
      return index.hasName(name, keys.size());
    }
    for (int i = 0; i < keys.size(); i++) {
      if (name.equals(keys.get(i).explicitName())) {
        return true;
      }
    }
    return false;
  }

  public boolean contains(ResultKey<?> key) {
    return positionOf(key) >= 0;
  }

  public boolean isEmpty() {
    return keys.isEmpty();
  }

  public List<ResultKey<?>> list() {
    return keys;
  }

  /** The name of a key here; for any other, the name it would have alone. */
  public String nameOf(ResultKey<?> key) {
    int at = positionOf(key);
    return at >= 0 ? names().at(at) : nameAlone(key);
  }

  /** Whatever tells these keys from others with the same JSON. */
  public String qualifier() {
    return Lists.map(keys, ResultKey::qualifier).toString();
  }

  /** The node of each key, under its name here. */
  public <N extends Fragment> List<N> nodes(Class<N> kind) {
    if (keys.size() != 1) {
      return isEmpty()
          ? List.of()
          : Lists.of(keys.size(), i -> kind.cast(keys.get(i).node(names().at(i), this)));
    }
    // Most parents have one child, whose name nothing else can have taken.
    ResultKey<?> only = keys.get(0);
    return Lists.plus(List.of(), kind.cast(only.node(nameAlone(only), this)));
  }

  private static String nameAlone(ResultKey<?> key) {
    String given = key.explicitName();
    return given != null ? given : key.derivedName();
  }

  /** Room for one set of results, which {@link #read} fills and {@link #result} reads. */
  public @Nullable Object[] newResults() {
    return isEmpty() ? NO_RESULTS : new Object[keys.size()];
  }

  /** Decodes the current member if it is a key's, and skips it otherwise. */
  public void read(String member, JsonIn in, @Nullable Object[] results) {
    read(names().positionOfMember(member), in, results);
  }

  /** The same in one of many buckets, where so many results have come before this one. */
  public void read(String member, JsonIn in, @Nullable Object[] results, int before) {
    read(names().positionOfMember(member, before), in, results);
  }

  /**
   * Moves to a bucket's next member, which is likely to be the one that the last bucket had there.
   */
  public @Nullable String nextMember(JsonIn in, int resultsBefore) {
    SerializedString likely = resultsBefore < keys.size() ? names().lastAfter(resultsBefore) : null;
    return likely == null ? in.nextMember() : in.nextMember(likely);
  }

  private void read(int at, JsonIn in, @Nullable Object[] results) {
    if (at < 0) {
      in.skip();
    } else {
      results[at] = keys.get(at).read(in);
    }
  }

  /** Decodes an object that holds nothing but results. */
  public void readAll(JsonIn in, @Nullable Object[] results) {
    for (String name = in.firstMember(); name != null; name = in.nextMember()) {
      read(name, in, results);
    }
  }

  /** The result of a key that is here. */
  @SuppressWarnings("unchecked") // An equal key decoded it.
  public <R> R result(ResultKey<R> key, @Nullable Object[] results) {
    int at = positionOf(Checks.present(key, "The key of a result"));
    if (at < 0) {
      throw new IllegalArgumentException(
          key
              + " was not attached here. Read a result with the value that was attached, options and children included. Attached: "
              + names());
    }
    R result = results[at] == null ? key.whenAbsent() : (R) results[at];
    if (result == null) {
      throw new SearchException(
          "The reply has no result named \"" + names().at(at) + "\": it may answer another search");
    }
    return result;
  }

  private KeyNames names() {
    KeyNames known = names;
    if (known == null) {
      known = new KeyNames(keys);
      names = known;
    }
    return known;
  }

  @SuppressWarnings("ReferenceEquality") // The usual key is the attached instance itself.
  private int positionOf(ResultKey<?> key) {
    if (index != null) {
      return index.positionOf(key, keys.size());
    }
    for (int i = 0; i < keys.size(); i++) {
      if (keys.get(i) == key) {
        return i;
      }
    }
    for (int i = 0; i < keys.size(); i++) {
      ResultKey<?> candidate = keys.get(i);
      if (candidate.derivedName().equals(key.derivedName()) && candidate.equals(key)) {
        return i;
      }
    }
    return -1;
  }
}
