package dev.searchwright.internal.reply;

import dev.searchwright.ConflictException;
import dev.searchwright.SearchException;
import dev.searchwright.internal.dialect.KnownFailure;
import dev.searchwright.internal.json.JsonIn;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An error as an engine reports it: an object with causes, or a plain string. */
public record EngineError(@Nullable String type, String reason, @Nullable EngineError cause) {

  public static EngineError read(JsonIn in) {
    if (!in.isObject()) {
      return new EngineError(null, in.text(), null);
    }
    String type = null;
    String reason = null;
    EngineError causedBy = null;
    List<EngineError> roots = List.of();
    for (String name = in.firstMember(); name != null; name = in.nextMember()) {
      switch (name) {
        case "type" -> type = in.textOrNull();
        case "reason" -> reason = in.textOrNull();
        case "caused_by" -> causedBy = read(in);
        case "root_cause" -> roots = in.list(EngineError::read);
        default -> in.skip();
      }
    }
    EngineError cause = causedBy != null || roots.isEmpty() ? causedBy : roots.get(0);
    return new EngineError(type, Objects.requireNonNullElse(reason, "no reason given"), cause);
  }

  /** The innermost cause, which may be this error. */
  public EngineError root() {
    return cause == null ? this : cause.root();
  }

  /** The exception for a request, described as in "POST /products/_search", that got this error. */
  public SearchException toException(String request, int status) {
    String message = request + " was refused with status " + status + ": " + this + advice(status);
    return status == 409
        ? new ConflictException(message, type, root().summary())
        : new SearchException(message, status, type, root().summary());
  }

  private static String advice(int status) {
    return switch (status) {
      case 301, 302, 303, 307, 308 -> ". Redirects are not followed: connect to the final address";
      case 401 -> ". The credentials are missing or wrong: set basicAuth, apiKey or bearerToken";
      case 413 ->
          ". The request is too large for the engine or a proxy: send less, as with a lower batchBytes";
      case 429 -> ". The cluster is overloaded: slow down, or allow more retries";
      case 502, 503, 504 -> ". The cluster, or a part of it, is unavailable";
      default -> "";
    };
  }

  private String summary() {
    return type == null ? reason : type + ": " + reason;
  }

  @Override
  public String toString() {
    String root = root().summary();
    return (root.equals(summary()) ? root : summary() + " (root cause: " + root + ")")
        + KnownFailure.explain(root);
  }
}
