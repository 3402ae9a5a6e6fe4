package dev.searchwright.internal.http;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.binding.Bindings;
import java.util.List;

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
}
