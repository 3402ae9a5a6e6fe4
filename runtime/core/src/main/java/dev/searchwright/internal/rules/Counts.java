package dev.searchwright.internal.rules;

import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.Options;
import java.util.regex.Pattern;

/** Reads the whole-number members of a request, which a user may also have set by hand. */
public final class Counts {
  private static final Pattern WHOLE = Pattern.compile("\\d{1,18}");

  private Counts() {}

  /** The member, or its default if it is not set or is no whole number. */
  public static long of(Options members, String name, long otherwise) {
    Fragment value = members.get(name);
    if (value instanceof Fragment.Whole whole) {
      return whole.value();
    }
    String text =
        value instanceof Fragment.Text quoted
            ? quoted.value()
            : value instanceof Fragment.Raw raw ? raw.json() : null;
    return text != null && WHOLE.matcher(text).matches() ? Long.parseLong(text) : otherwise;
  }
}
