package dev.searchwright.client;

import dev.searchwright.SearchException;
import dev.searchwright.UnknownOutcomeException;
import dev.searchwright.internal.transport.Receipt;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/**
 * One request that has ended, with all its attempts, for metrics and tracing. It holds no body,
 * header or document id. See {@link ClientBuilder#onRequest}.
 *
 * @param operation the engine's name for its API, such as {@code search}, {@code msearch}, {@code
 *     bulk}, {@code get}, {@code index}, {@code update} or {@code create_index}
 * @param index the index, alias, pattern or list that it was for, if any
 * @param start when its first attempt began
 * @param duration from then until its reply had been read, with the pauses between attempts
 * @param attempts how often it was sent
 * @param outcome how it ended
 * @param status the HTTP status of the last attempt, or 0 if that got no reply
 * @param errorType the engine's name for the error, if it gave one
 */
public record RequestEvent(
    String operation,
    Optional<String> index,
    Instant start,
    Duration duration,
    int attempts,
    Outcome outcome,
    int status,
    Optional<String> errorType) {
  /** How a request ended. */
  public enum Outcome {
    /** It was answered. Single items of a bulk request or a multi-search may still have failed. */
    SUCCEEDED,
    /** The engine, or a proxy in front of it, refused it. */
    REFUSED,
    /**
     * No usable reply came: there was no connection, or the reply was late, partial or unreadable.
     */
    FAILED,
    /** It is a write that may or may not have been applied. */
    UNKNOWN
  }

  static RequestEvent of(Receipt receipt) {
    SearchException failure = receipt.failure();
    Outcome outcome =
        failure == null
            ? Outcome.SUCCEEDED
            : failure instanceof UnknownOutcomeException
                ? Outcome.UNKNOWN
                : failure.status() == 0 ? Outcome.FAILED : Outcome.REFUSED;
    return new RequestEvent(
        receipt.operation(),
        receipt.index(),
        receipt.start(),
        receipt.duration(),
        receipt.attempts(),
        outcome,
        receipt.status(),
        failure == null ? Optional.empty() : failure.type());
  }
}
