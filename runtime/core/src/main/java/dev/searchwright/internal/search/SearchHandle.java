package dev.searchwright.internal.search;

import dev.searchwright.internal.DslValue;
import dev.searchwright.internal.dialect.Workarounds;
import dev.searchwright.internal.json.JsonOut;

/** The base of the public {@code Search}, through which the client reaches its state. */
public abstract class SearchHandle<D, R> extends DslValue {
  protected final SearchSpec<D> spec;

  protected SearchHandle(SearchSpec<D> spec) {
    this.spec = spec;
  }

  /** The public view of a decoded reply. */
  protected abstract R result(SearchReply<D> reply);

  @Override
  protected final void write(JsonOut out) {
    // Past the rules, as a search that cannot be sent can still be shown and compared.
    Workarounds.apply(spec.tree(), out.engine()).write(out);
  }

  @Override
  protected final String qualifier() {
    return spec.target().documentClass().getName()
        + " "
        + spec.target().label()
        + " "
        + spec.allowPartialResults()
        + " "
        + spec.parameters()
        + " "
        + spec.aggregations().qualifier()
        // A workaround may send two searches as the same JSON, and tell them apart only as it
        // reads.
        + spec.tree();
  }
}
