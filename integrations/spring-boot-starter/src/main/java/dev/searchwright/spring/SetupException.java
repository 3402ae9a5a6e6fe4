package dev.searchwright.spring;

import org.jspecify.annotations.Nullable;

/** Why an application cannot start, and what to do about it. */
final class SetupException extends IllegalStateException {
  private static final long serialVersionUID = 1;

  final String description;
  final String action;

  SetupException(String description, String action) {
    this(description, action, null);
  }

  SetupException(String description, String action, @Nullable Throwable cause) {
    super(description + "\n" + action, cause);
    this.description = description;
    this.action = action;
  }
}
