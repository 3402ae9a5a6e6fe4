package dev.searchwright;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The engine refused a request, could not be reached, or sent a reply that cannot be read. */
public class SearchException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** The HTTP status, or 0. */
  private final int status;

  /** The engine's error type. */
  private final @Nullable String type;

  /** The engine's innermost reason. */
  private final @Nullable String rootCause;

  /** A failure that the engine did not report. */
  public SearchException(String message) {
    this(message, null);
  }

  /** A failure that the engine did not report, with what caused it. */
  public SearchException(String message, @Nullable Throwable cause) {
    super(message, cause);
    this.status = 0;
    this.type = null;
    this.rootCause = null;
  }

  /** A refusal by the engine, or by a proxy in front of it. */
  public SearchException(
      String message, int status, @Nullable String type, @Nullable String rootCause) {
    super(message);
    this.status = status;
    this.type = type;
    this.rootCause = rootCause;
  }

  /** The HTTP status of the refusal, or 0 if this failure is not a refusal. */
  public int status() {
    return status;
  }

  /** The engine's name for the error, such as {@code index_not_found_exception}. */
  public Optional<String> type() {
    return Optional.ofNullable(type);
  }

  /** The engine's innermost explanation, as {@code type: reason}. */
  public Optional<String> rootCause() {
    return Optional.ofNullable(rootCause);
  }
}
