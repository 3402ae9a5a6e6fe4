package dev.searchwright.internal.binding;

import dev.searchwright.SearchException;

/** A stored value does not fit its class. The reply around it can still be read. */
public final class BindingException extends SearchException {
  private static final long serialVersionUID = 1L;

  BindingException(String message, Throwable cause) {
    super(message, cause);
  }
}
