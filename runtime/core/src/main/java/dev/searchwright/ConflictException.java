package dev.searchwright;

import org.jspecify.annotations.Nullable;

/** A write was refused because the document exists already, or has changed since it was read. */
public final class ConflictException extends SearchException {
  private static final long serialVersionUID = 1L;

  /** Creates the exception, whose status is 409. */
  public ConflictException(String message, @Nullable String type, @Nullable String rootCause) {
    super(message, 409, type, rootCause);
  }
}
