package dev.searchwright.internal.reply;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.base.Lists;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.JsonOut;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.schema.FieldRules;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The {@code _source} of a search: the only fields to return, or those to leave out. */
public final class SourceFilter implements Fragment {
  private static final String MEMBER = "_source";

  /** Whether the hits are rows rather than documents. */
  private final boolean selects;

  final List<String> paths;

  private SourceFilter(boolean selects, List<String> paths) {
    this.selects = selects;
    this.paths = paths;
  }

  /** The members of a search, with one more field selected or excluded. */
  public static Options attach(Options request, boolean selects, FieldModel<?> field) {
    List<String> paths = List.of();
    if (request.get(MEMBER) instanceof SourceFilter earlier) {
      Checks.that(
          earlier.selects == selects,
          field.path() + ": a search",
          "can select fields or exclude them, but not both");
      paths = earlier.paths;
    }
    String path = FieldRules.literalPath(FieldRules.stored(field));
    return request.with(MEMBER, new SourceFilter(selects, Lists.plus(paths, path)));
  }

  /** The selection among the members of a search; null if it returns documents. */
  public static @Nullable SourceFilter selection(Options request) {
    return request.get(MEMBER) instanceof SourceFilter filter && filter.selects ? filter : null;
  }

  boolean covers(String path) {
    for (String selected : paths) {
      if ((path + ".").startsWith(selected + ".")) {
        return true;
      }
    }
    return false;
  }

  @Override
  public void write(JsonOut out) {
    out.begin().beginArray(selects ? "includes" : "excludes");
    for (String path : paths) {
      out.value(path);
    }
    out.endArray().end();
  }
}
