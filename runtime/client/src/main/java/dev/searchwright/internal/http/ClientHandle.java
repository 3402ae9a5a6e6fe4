package dev.searchwright.internal.http;

import dev.searchwright.internal.binding.Bindings;
import java.util.List;

/** The base of the public {@code SearchClient}, through which {@link Clients} reaches into it. */
public abstract class ClientHandle {
  protected ClientHandle() {}

  /** What sends this client's requests. */
  protected abstract Sender sender();

  /** What binds this client's documents. */
  protected abstract Bindings bindings();

  /** Sends raw writes in bulk, and returns the status of each. */
  protected abstract int[] write(String index, List<RawWrite> writes);
}
