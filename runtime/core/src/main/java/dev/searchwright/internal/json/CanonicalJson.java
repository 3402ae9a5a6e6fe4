package dev.searchwright.internal.json;

import dev.searchwright.Dialect;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/**
 * A query's or an order's JSON in the form whose hash is stored, as docs/search.md defines it. It
 * is the same whichever order a {@code Set} had in one JVM, or a release writes members in.
 */
public final class CanonicalJson {
  /** An array under one of these members, or under a field's name in {@code terms}, is a set. */
  private static final Set<String> SETS =
      Set.of("must", "filter", "should", "must_not", "terms", "values");

  private CanonicalJson() {}

  public static String of(Fragment value) {
    return of(Json.read(Json.text(value, Dialect.ELASTICSEARCH)), "", "");
  }

  private static String of(JsonIn in, String outer, String member) {
    List<String> parts = new ArrayList<>();
    if (in.isObject()) {
      for (String name = in.firstMember(); name != null; name = in.nextMember()) {
        parts.add(Json.text(Fragment.of(name), null) + ":" + of(in, member, name));
      }
      Collections.sort(parts);
      return "{" + String.join(",", parts) + "}";
    }
    if (!in.isArray()) {
      return in.rawValue();
    }
    while (in.nextElement()) {
      parts.add(of(in, "", ""));
    }
    if (SETS.contains(member) || outer.equals("terms")) {
      Collections.sort(parts);
    }
    return "[" + String.join(",", parts) + "]";
  }
}
