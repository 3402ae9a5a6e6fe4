package dev.searchwright.internal.http;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.binding.Bindings;
import dev.searchwright.internal.schema.Target;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;

/** Opens a {@link ClientHandle} to other packages. */
public final class Clients {
  private Clients() {}

  /** Sends any request, as in {@code send(Call.of(Effect.READ, "GET", "_tasks", id), decoder)}. */
  public static Sender sender(ClientHandle client) {
    return Checks.present(client, "The client").sender();
  }

  public static Bindings bindings(ClientHandle client) {
    return client.bindings();
  }

  /**
   * Sends raw writes in bulk, and returns the status of each. A conflict, or a delete of nothing,
   * is no failure.
   */
  public static int[] write(ClientHandle client, String index, List<RawWrite> writes) {
    return client.write(index, writes);
  }

  /** As the client's {@code bulk}, with each document's id from a function. */
  public static <D> long bulk(
      ClientHandle client,
      Target<D> target,
      Iterator<? extends D> documents,
      Function<D, String> ids) {
    return client.load(target, documents, ids);
  }
}
