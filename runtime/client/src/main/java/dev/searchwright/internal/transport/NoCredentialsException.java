package dev.searchwright.internal.transport;

import dev.searchwright.SearchException;
import dev.searchwright.internal.http.Call;

/** The user's function for credentials or signatures failed, so an attempt was not sent. */
public final class NoCredentialsException extends SearchException {
  private static final long serialVersionUID = 1L;

  NoCredentialsException(Call call, RuntimeException cause) {
    super(
        call + " has no credentials, as the client's authorization or signer failed: " + cause,
        cause);
  }
}
