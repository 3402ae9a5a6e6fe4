package dev.searchwright.internal.tasks;

import dev.searchwright.SearchException;
import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.internal.reply.EngineError;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads one {@link TaskState}. A running task's status and an ended one's result have one shape.
 */
final class TaskReader {
  private final Map<String, Long> counts = new HashMap<>();
  private @Nullable Boolean completed;
  private boolean cancelled;
  private boolean timedOut;
  private @Nullable EngineError failure;
  private int failureStatus;
  private @Nullable String failedDocument;

  TaskState result(JsonIn in) {
    readOutcome(in);
    return state(true);
  }

  /** Reads the reply to {@code GET /_tasks/id}. */
  TaskState task(JsonIn in) {
    boolean hasOutcome = false;
    for (String name = in.firstMember(); name != null; name = in.nextMember()) {
      hasOutcome |= name.equals("response") || name.equals("error");
      switch (name) {
        case "completed" -> completed = in.booleanValue();
        case "task" -> in.member("status", this::readCounts);
        case "response" -> readOutcome(in);
        case "error" -> failure = EngineError.read(in);
        default -> in.skip();
      }
    }
    // A task that has just ended may be shown before its outcome is.
    return state(in.required(completed, "completed") && hasOutcome);
  }

  private void readOutcome(JsonIn in) {
    if (!readCounts(in)) {
      throw new SearchException("The reply lacks \"updated\" and \"deleted\"");
    }
  }

  /** Returns whether it told how many documents were changed. */
  private boolean readCounts(JsonIn in) {
    for (String name = in.firstMember(); name != null; name = in.nextMember()) {
      switch (name) {
        case "total", "created", "updated", "deleted", "noops", "version_conflicts" ->
            counts.merge(name, in.longValue(), Math::max);
        case "canceled" -> cancelled = in.textOrNull() != null;
        case "timed_out" -> timedOut = in.booleanValue();
        case "failures" -> in.forEach(this::readFailure);
        default -> in.skip();
      }
    }
    return counts.containsKey("updated") || counts.containsKey("deleted");
  }

  /** A document's failure has a cause, and a shard's has a reason. */
  private void readFailure(JsonIn in) {
    boolean first = failure == null;
    for (String name = in.firstMember(); name != null; name = in.nextMember()) {
      if (first && (name.equals("cause") || name.equals("reason"))) {
        failure = EngineError.read(in);
      } else if (first && name.equals("status")) {
        failureStatus = in.intValue();
      } else if (first && name.equals("id")) {
        failedDocument = in.textOrNull();
      } else {
        in.skip();
      }
    }
    in.required(failure, "cause");
  }

  private TaskState state(boolean ended) {
    boolean cancelledEarly =
        failure != null && "task_cancelled_exception".equals(failure.root().type());
    return new TaskState(
        ended,
        count("total"),
        count("created"),
        count("updated"),
        count("deleted"),
        count("noops"),
        count("version_conflicts"),
        cancelled || cancelledEarly,
        timedOut,
        failure,
        failureStatus,
        failedDocument);
  }

  private long count(String name) {
    return counts.getOrDefault(name, 0L);
  }
}
