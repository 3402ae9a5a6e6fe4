package dev.searchwright.internal;

import dev.searchwright.SearchException;
import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.base.Lists;
import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.internal.json.JsonOut;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The parts under one parent, each with a name of its own. A derived name that is taken gets a
 * number. Results are kept in an array in the same order, so a bucket needs no map.
 */
public final class ResultKeys {
  public static final ResultKeys NONE = new ResultKeys(List.of());

  private static final Object[] NO_RESULTS = {};

  private final List<ResultKey<?>> parts;
  private final String[] names;

  private ResultKeys(List<ResultKey<?>> parts) {
    this.parts = parts;
    this.names = new String[parts.size()];
    for (int i = 0; i < names.length; i++) {
      String given = parts.get(i).explicitName();
      if (given != null) {
        Checks.that(
            indexOf(given) < 0,
            "The name \"" + given + "\"",
            "is used twice under one parent: rename one");
        names[i] = given;
      }
    }
    for (int i = 0; i < names.length; i++) {
      if (names[i] == null) {
        names[i] = freeName(parts.get(i).derivedName());
      }
    }
  }

  private String freeName(String derived) {
    String name = derived;
    for (int n = 2; indexOf(name) >= 0; n++) {
      name = derived + "_" + n;
    }
    return name;
  }

  /** Adds a part after those that it needs, leaving out each of which an equal one is here. */
  public ResultKeys plus(ResultKey<?> part) {
    if (contains(part)) {
      return this;
    }
    ResultKeys before = this;
    for (ResultKey<?> needed : part.needs()) {
      before = before.plus(needed);
    }
    return new ResultKeys(Lists.plus(before.parts, part));
  }

  public boolean contains(ResultKey<?> part) {
    return indexOf(part) >= 0;
  }

  public boolean isEmpty() {
    return parts.isEmpty();
  }

  public List<ResultKey<?>> list() {
    return parts;
  }

  /** The name of a part here; for any other, the name it would have alone. */
  public String nameOf(ResultKey<?> part) {
    int at = indexOf(part);
    return at >= 0
        ? names[at]
        : Objects.requireNonNullElseGet(part.explicitName(), part::derivedName);
  }

  /** Whatever tells these parts from others with the same JSON. */
  public String qualifier() {
    return Lists.map(parts, ResultKey::qualifier).toString();
  }

  /** Writes a member that holds the parts by name, or nothing if there are none. */
  public void write(JsonOut out, String member) {
    if (!isEmpty()) {
      out.begin(member);
      for (int i = 0; i < names.length; i++) {
        parts.get(i).write(out.name(names[i]), this);
      }
      out.end();
    }
  }

  /** Room for one set of results, which {@link #read} fills and {@link #result} reads. */
  public @Nullable Object[] newResults() {
    return isEmpty() ? NO_RESULTS : new Object[names.length];
  }

  /** Decodes the current member if it is a part's, and skips it otherwise. */
  public void read(String member, JsonIn in, @Nullable Object[] results) {
    int at = indexOf(member);
    // Another client may have asked for typed_keys, which puts a type and a # before the name.
    for (int i = 0; at < 0 && i < names.length; i++) {
      int hash = member.length() - names[i].length() - 1;
      at = hash > 0 && member.charAt(hash) == '#' && member.endsWith(names[i]) ? i : -1;
    }
    if (at < 0) {
      in.skip();
    } else {
      results[at] = parts.get(at).read(in);
    }
  }

  /** Decodes an object that holds nothing but results. */
  public void readAll(JsonIn in, @Nullable Object[] results) {
    for (String name = in.firstMember(); name != null; name = in.nextMember()) {
      read(name, in, results);
    }
  }

  /** The result of a part that is here. */
  @SuppressWarnings("unchecked") // An equal part decoded it.
  public <R> R result(ResultKey<R> part, @Nullable Object[] results) {
    int at = indexOf(Checks.present(part, "The key of a result"));
    if (at < 0) {
      throw new IllegalArgumentException(
          part
              + " was not attached here. Read a result with the value that was attached, options and children"
              + " included. Attached: "
              + Arrays.toString(names));
    }
    R result = results[at] == null ? part.whenAbsent() : (R) results[at];
    if (result == null) {
      throw new SearchException(
          "The reply has no result named \"" + names[at] + "\": it may answer another search");
    }
    return result;
  }

  private int indexOf(String name) {
    for (int i = 0; i < names.length; i++) {
      if (name.equals(names[i])) {
        return i;
      }
    }
    return -1;
  }

  @SuppressWarnings("ReferenceEquality") // The usual key is the attached instance itself.
  private int indexOf(ResultKey<?> part) {
    for (int i = 0; i < names.length; i++) {
      if (parts.get(i) == part) {
        return i;
      }
    }
    for (int i = 0; i < names.length; i++) {
      ResultKey<?> candidate = parts.get(i);
      if (candidate.derivedName().equals(part.derivedName()) && candidate.equals(part)) {
        return i;
      }
    }
    return -1;
  }
}
