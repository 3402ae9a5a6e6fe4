package dev.searchwright.internal.json;

import dev.searchwright.SearchException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;

/** Small JSON objects, taken apart and put together, for the paths where speed is no matter. */
public final class JsonObjects {
  private JsonObjects() {}

  /** Each member's JSON by its name. */
  public static Map<String, String> of(JsonIn in) {
    return of(in, JsonIn::rawValue);
  }

  /** Each member's decoded value by its name. */
  public static <T> Map<String, T> of(JsonIn in, Function<JsonIn, T> decoder) {
    Map<String, T> members = new LinkedHashMap<>();
    for (String name = in.firstMember(); name != null; name = in.nextMember()) {
      members.put(name, decoder.apply(in));
    }
    return members;
  }

  public static Map<String, String> of(String json) {
    return of(Json.read(json));
  }

  /** The text of a member that must be there. */
  public static String text(Map<String, String> members, String name) {
    String json = members.get(name);
    if (json == null) {
      throw new SearchException("\"" + name + "\" is missing from " + members);
    }
    return Json.read(json).text();
  }

  /** An object with one member. */
  public static Fragment object(String name, Fragment value) {
    return Fragment.of(Options.NONE.with(name, value));
  }

  /** The object that has each member's JSON by its name, in the map's order. */
  public static String json(Map<String, String> members) {
    return Json.text(
        out -> {
          out.begin();
          for (Map.Entry<String, String> member : members.entrySet()) {
            out.name(member.getKey()).raw(member.getValue());
          }
          out.end();
        },
        null);
  }
}
