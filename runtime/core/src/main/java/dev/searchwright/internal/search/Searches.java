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

  /** Whatever tells a search from another with the same body. */
  public static String qualifier(SearchHandle<?, ?> search) {
    return search.qualifier();
  }

  /** Decodes the reply that the reader stands on. */
  public static <D, R> R read(SearchHandle<D, R> search, JsonIn in, Bindings mapper) {
    return search.result(SearchReply.read(in, search.spec, mapper));
  }
}
