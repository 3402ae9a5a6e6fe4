package dev.searchwright;

/** A search timed out or not every shard answered, so its hits and counts may be incomplete. */
public final class PartialResultException extends SearchException {
  private static final long serialVersionUID = 1L;

  /** Creates the exception; the message says what is missing. */
  public PartialResultException(String message) {
    super(message);
  }
}
