package dev.searchwright.internal.transport;

import java.io.IOException;

/** Makes one HTTP exchange. Its contract is that of the public {@code Transport}. */
@FunctionalInterface
public interface Carrier {
  WireReply send(WireRequest request) throws IOException, InterruptedException;

  /** Frees the connections, if they are the client's own. */
  default void close() {}
}
