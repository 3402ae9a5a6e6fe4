package dev.searchwright.query;

import dev.searchwright.internal.base.Checks;
import java.util.regex.Pattern;

/** Makes a user's text safe to put in a pattern or a query string, where it then stays text. */
public final class Escape {
  private static final Pattern WILDCARD = Pattern.compile("[*?\\\\]");
  private static final Pattern REGEXP = Pattern.compile("\\p{Punct}");
  private static final Pattern QUOTED = Pattern.compile("[\"\\\\]");
  private static final Pattern SPACE = Pattern.compile("\\s+");

  private Escape() {}

  /** For {@code wildcard}: {@code "*" + Escape.wildcard(text) + "*"}. */
  public static String wildcard(String text) {
    return backslash(WILDCARD, text);
  }

  /** For {@code regexp}: {@code Escape.regexp(text) + "[0-9]+"}. */
  public static String regexp(String text) {
    return backslash(REGEXP, text);
  }

  /**
   * For {@code queryString} and {@code simpleQueryString}: the words, each in quotes, as one group.
   * Backslashes alone would not do, as {@code <} and {@code >} cannot be escaped with them.
   */
  public static String queryString(String text) {
    return "(\"" + SPACE.matcher(backslash(QUOTED, text).strip()).replaceAll("\" \"") + "\")";
  }

  private static String backslash(Pattern special, String text) {
    return special.matcher(Checks.present(text, "The text to escape")).replaceAll("\\\\$0");
  }
}
