package dev.searchwright.internal.http;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.schema.Target;
import java.nio.charset.StandardCharsets;

/** Checks and encodes the names that go into a URL. */
public final class Urls {
  private static final String HEX = "0123456789ABCDEF";
  private static final int MAX_ID_BYTES = 512;

  private Urls() {}

  /** The name of an index, alias or pattern to read from. */
  public static String readable(Target<?> target) {
    String name = target.indexName();
    // Such a segment would select another API, as in GET /_search.
    if (name.startsWith("_") && !name.equals("_all")) {
      throw new IllegalArgumentException("An index name must not start with _, but is " + name);
    }
    return name;
  }

  /** The name of exactly one index or alias. */
  public static String single(Target<?> target) {
    String name = target.indexName();
    if (name.startsWith("_") || name.startsWith("-") || name.contains("*") || name.contains(",")) {
      throw new IllegalArgumentException(
          "This request needs the name of one index or alias, but \""
              + name
              + "\" is a pattern, a list or a reserved name");
    }
    return name;
  }

  /** A document id that the engine takes as it is. */
  public static String id(String id) {
    Checks.that(!Checks.present(id, "An id").isEmpty(), "An id", "must not be empty");
    int bytes = isAscii(id) ? id.length() : utf8(id).length;
    Checks.that(bytes <= MAX_ID_BYTES, "An id", "must be at most 512 bytes of UTF-8");
    return id;
  }

  /** A routing value. The engine would ignore an empty one. */
  public static String routing(String routing) {
    Checks.that(!Checks.present(routing, "routing").isEmpty(), "routing", "must not be empty");
    return routing;
  }

  static void encode(String text, StringBuilder url) {
    boolean dotSegment = text.equals(".") || text.equals("..");
    for (byte b : utf8(text)) {
      if (b > 0
          && (Character.isLetterOrDigit(b) || b == '-' || b == '_' || (b == '.' && !dotSegment))) {
        url.append((char) b);
      } else {
        url.append('%').append(HEX.charAt((b >> 4) & 15)).append(HEX.charAt(b & 15));
      }
    }
  }

  private static boolean isAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > 127) {
        return false;
      }
    }
    return true;
  }

  /** Java would write half a surrogate pair as a question mark, so that two names became one. */
  private static byte[] utf8(String text) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    Checks.that(
        new String(bytes, StandardCharsets.UTF_8).equals(text),
        "An id, name or routing value",
        "must be valid Unicode, but has half a surrogate pair");
    return bytes;
  }
}
