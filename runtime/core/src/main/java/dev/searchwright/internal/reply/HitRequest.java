package dev.searchwright.internal.reply;

import dev.searchwright.Dialect;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.Json;
import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.internal.json.Options;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What hits have to know of the search that asked for them. */
public final class HitRequest {
  /** For hits that have no rows, highlights or inner hits, such as an aggregation's. */
  static final HitRequest PLAIN = new HitRequest(null, Fragment.of(Options.NONE));

  /** Null if the hits are documents. */
  final @Nullable SourceFilter selection;

  private final Fragment body;

  // A race only reads the same body twice.
  private volatile @Nullable Set<String> asked;

  /** Takes what writes the whole request. */
  public HitRequest(@Nullable SourceFilter selection, Fragment body) {
    this.selection = selection;
    this.body = body;
  }

  boolean hasInnerHits(String name) {
    return asked().contains("inner " + name);
  }

  /** Whether a field is highlighted, in the search's own hits or in the hits within them. */
  boolean hasHighlight(String path, boolean inner) {
    String level = inner ? "within " : "top ";
    return asked().contains(level + path) || asked().contains(level + "*");
  }

  private Set<String> asked() {
    Set<String> known = asked;
    if (known == null) {
      known = new HashSet<>();
      collect(Json.read(Json.text(body, Dialect.ELASTICSEARCH)), "", known);
      asked = known;
    }
    return known;
  }

  /** Goes by the JSON, so that it also sees what was set as an option. */
  private static void collect(JsonIn in, String at, Set<String> asked) {
    if (in.isArray()) {
      while (in.nextElement()) {
        collect(in, at, asked);
      }
    } else if (in.isObject()) {
      for (String name = in.firstMember(); name != null; name = in.nextMember()) {
        if (at.equals("/highlight/fields") || at.endsWith("/inner_hits/highlight/fields")) {
          asked.add(
              (at.startsWith("/highlight") ? "top " : "within ")
                  + (name.contains("*") ? "*" : name));
        }
        collect(in, at + "/" + name, asked);
      }
    } else if (at.endsWith("/inner_hits/name")
        && (at.startsWith("/query/") || at.startsWith("/post_filter/"))) {
      asked.add("inner " + in.text());
    }
  }
}
