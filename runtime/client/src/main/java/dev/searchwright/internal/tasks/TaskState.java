package dev.searchwright.internal.tasks;

import dev.searchwright.SearchException;
import dev.searchwright.internal.http.Sender;
import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.internal.reply.EngineError;
import org.jspecify.annotations.Nullable;

/**
 * How far a reindex, or an update or delete by query, has come.
 *
 * @param completed whether it has ended, well or not
 * @param total the documents that it has to go through; 0 until its first search has been answered
 * @param noops the documents that a script left alone
 * @param conflicts the documents that were passed over for a version conflict
 * @param failure the first document or shard that failed, or what ended the whole task
 * @param failureStatus the HTTP status of that failure, or 0
 * @param failedDocument the id of the document that failed, if it was one
 */
public record TaskState(
    boolean completed,
    long total,
    long created,
    long updated,
    long deleted,
    long noops,
    long conflicts,
    boolean cancelled,
    boolean timedOut,
    @Nullable EngineError failure,
    int failureStatus,
    @Nullable String failedDocument) {

  /** Reads the reply of a request that waited for the work to end. */
  public static TaskState readResult(JsonIn in) {
    return new TaskReader().result(in);
  }

  /** The documents that were written or deleted. */
  public long changed() {
    return created + updated + deleted;
  }

  /** The documents that it has gone through. */
  public long processed() {
    return changed() + noops + conflicts;
  }

  /**
   * Throws unless the work was done in full.
   *
   * @param request starts the message, as in "POST /products/_delete_by_query"
   */
  public void requireSuccess(Sender sender, String request) {
    if (cancelled) {
      throw new SearchException(request + " was cancelled");
    }
    if (failure != null) {
      throw sender.withoutSecrets(
          failureStatus == 0
              ? new SearchException(
                  request + " failed: " + failure, 0, failure.type(), failure.root().toString())
              : failure.toException(request, failureStatus));
    }
    if (timedOut) {
      throw new SearchException(request + " timed out in the engine");
    }
  }
}
