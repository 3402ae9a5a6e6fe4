package dev.searchwright.internal.search;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.binding.Bindings;
import dev.searchwright.internal.json.JsonIn;

/** Opens a {@link SearchHandle} to other packages. */
public final class Searches {
  private Searches() {}

  public static <D> SearchSpec<D> spec(SearchHandle<D, ?> search) {
    return Checks.present(search, "The search").spec;
  }

  /** Decodes the reply that the reader stands on. */
  public static <D, R> R read(SearchHandle<D, R> search, JsonIn in, Bindings mapper) {
    return search.result(SearchReply.read(in, search.spec, mapper));
  }
}
