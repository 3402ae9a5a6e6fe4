package dev.searchwright.query;

import dev.searchwright.internal.SortSpec;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.JsonOut;
import dev.searchwright.internal.json.Options;

/**
 * One key of the order of hits.
 *
 * @param <S> the scope it is valid in: a document class, or the class of a nested path
 */
public class Sort<S> extends SortSpec {
  private final String name;
  final Options options;

  Sort(String name, Options options) {
    this.name = name;
    this.options = options;
  }

  /** The same key seen from outside a nested path, for the elements that meet a condition. */
  final <P> Sort<P> through(String path, Query<S> condition) {
    Fragment inner = options.get("nested");
    Options outer = Options.NONE.with("path", path);
    Options filtered = condition.isAbsent() ? outer : outer.with("filter", condition);
    Options nested = inner == null ? filtered : filtered.with("nested", inner);
    return new Sort<>(name, options.with("nested", nested));
  }

  @Override
  protected final boolean isComputed() {
    return options.has("nested") || options.has("mode");
  }

  @Override
  protected final void write(JsonOut out) {
    out.begin().begin(name).put(options).end().end();
  }
}
