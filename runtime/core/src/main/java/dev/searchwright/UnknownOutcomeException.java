package dev.searchwright;

/**
 * A write was sent, but no usable answer came: the engine may or may not have applied it. Look
 * before you send it again.
 */
public final class UnknownOutcomeException extends SearchException {
  private static final long serialVersionUID = 1L;

  /** Creates the exception from the failure that hid the outcome, whose status it keeps. */
  public UnknownOutcomeException(SearchException failure) {
    super(
        failure.getMessage() + ". The outcome is unknown: the request may have been applied",
        failure.status(),
        failure.type().orElse(null),
        failure.rootCause().orElse(null));
    initCause(failure);
  }
}
