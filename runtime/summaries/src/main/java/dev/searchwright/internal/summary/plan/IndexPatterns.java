package dev.searchwright.internal.summary.plan;

import java.util.regex.Pattern;

/** Keeps what a job writes apart from what it reads, as far as names alone tell. */
public final class IndexPatterns {
  private IndexPatterns() {}

  /** As the engines do, later parts of a list win, and a part that starts with a minus excludes. */
  public static boolean matches(String pattern, String index) {
    boolean matches = false;
    for (String part : pattern.split(",", -1)) {
      boolean excludes = part.startsWith("-");
      if (part.equals("_all")
          || index.matches(
              Pattern.quote(excludes ? part.substring(1) : part).replace("*", "\\E.*\\Q"))) {
        matches = !excludes;
      }
    }
    return matches;
  }

  public static void requireApart(Plan<?> plan, String written) {
    if (matches(plan.sourceName(), written)) {
      throw overlap(plan, written);
    }
  }

  public static IllegalArgumentException overlap(Plan<?> plan, String written) {
    return new IllegalArgumentException(
        "The source "
            + plan.sourceName()
            + " of "
            + plan.id()
            + " takes in "
            + written
            + ", which the job writes. Narrow the source, or choose another index");
  }
}
