package dev.searchwright.internal.reply;

import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.tree.Fetches;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The only fields that a search, or its inner or top hits, asked to have from the source. */
public final class SourceFilter {
  final List<String> paths;

  private SourceFilter(List<String> paths) {
    this.paths = paths;
  }

  /** The selection among the members of a request; null if its hits are not rows. */
  public static @Nullable SourceFilter selection(Options request) {
    return request.object(Fetches.SOURCE).has("includes")
        ? new SourceFilter(Fetches.selected(request))
        : null;
  }

  boolean covers(String path) {
    for (String selected : paths) {
      if ((path + ".").startsWith(selected + ".")) {
        return true;
      }
    }
    return false;
  }
}
