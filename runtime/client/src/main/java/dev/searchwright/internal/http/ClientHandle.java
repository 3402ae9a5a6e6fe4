package dev.searchwright.internal.http;

import dev.searchwright.internal.binding.Bindings;
import dev.searchwright.internal.schema.Target;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;

/** The base of the public {@code SearchClient}, through which {@link Clients} reaches into it. */
public abstract class ClientHandle {
  protected ClientHandle() {}

  /** What sends this client's requests. */
  protected abstract Sender sender();

  /** What binds this client's documents. */
  protected abstract Bindings bindings();

  /** Writes documents in bulk under the given ids, and returns how many. */
  protected abstract <D> long load(
      Target<D> target, Iterator<? extends D> documents, Function<D, String> ids);

  /** Sends raw writes in bulk, and returns the status of each. */
  protected abstract int[] write(String index, List<RawWrite> writes);
}
