package dev.searchwright.internal.transport;

import java.io.IOException;
import java.util.Objects;

/**
 * An exchange broke off on a connection that was kept from an earlier one. The node may be well.
 */
final class StaleConnectionException extends IOException {
  private static final long serialVersionUID = 1L;

  StaleConnectionException(IOException failure) {
    super(failure);
  }

  IOException failure() {
    return (IOException) Objects.requireNonNull(getCause());
  }
}
