package dev.searchwright.internal.tasks;

import dev.searchwright.SearchException;
import dev.searchwright.UnknownOutcomeException;
import dev.searchwright.internal.http.Call;
import dev.searchwright.internal.http.Call.Effect;
import dev.searchwright.internal.http.Interrupts;
import dev.searchwright.internal.http.Sender;
import dev.searchwright.internal.json.JsonIn;
import java.util.function.Consumer;

/** A reindex, or an update or delete by query, that runs in the engine. Safe across threads. */
public final class EngineTask {
  private static final long FIRST_PAUSE_MILLIS = 10;
  private static final long LONGEST_PAUSE_MILLIS = 1000;

  private final Sender sender;
  private final String id;

  /** Follows a task that was started earlier, perhaps by another process. */
  public EngineTask(Sender sender, String id) {
    this.sender = sender;
    this.id = id;
  }

  /** Sends the call so that the engine answers at once, and does the work in the background. */
  public static EngineTask start(Sender sender, Call call) {
    return new EngineTask(
        sender,
        sender.send(
            call.param("wait_for_completion", "false"),
            in -> in.requiredMember("task", JsonIn::text)));
  }

  public String id() {
    return id;
  }

  /**
   * Asks how far it has come.
   *
   * @throws UnknownOutcomeException with status 404 if the task has gone with its node
   */
  public TaskState poll() {
    try {
      return sender.send(
          Call.of(Effect.READ, "GET", "_tasks", id), in -> new TaskReader().task(in));
    } catch (SearchException e) {
      if (e.status() != 404) {
        throw e;
      }
      throw new UnknownOutcomeException(
          new SearchException(
              "The cluster no longer knows task "
                  + id
                  + ", as happens when its node stops. "
                  + e.getMessage(),
              404,
              e.type().orElse(null),
              e.rootCause().orElse(null)));
    }
  }

  /**
   * Waits for the end, and tells the listener each state that differs from the one before. The
   * result may be a failure: see {@link TaskState#requireSuccess}. If this throws, as it does on an
   * interrupt, the task may still be running.
   */
  public TaskState await(Consumer<TaskState> listener) {
    TaskState last = null;
    for (long pause = FIRST_PAUSE_MILLIS; ; pause = Math.min(LONGEST_PAUSE_MILLIS, pause * 5 / 4)) {
      TaskState state = poll();
      if (!state.equals(last)) {
        listener.accept(state);
      }
      if (state.completed()) {
        return state;
      }
      last = state;
      try {
        Thread.sleep(pause);
      } catch (InterruptedException e) {
        throw Interrupts.failure("The wait for task " + id, e);
      }
    }
  }

  /** As {@link #await}, but if that throws, the task is asked to stop. */
  public TaskState awaitOrCancel(Consumer<TaskState> listener) {
    try {
      return await(listener);
    } catch (RuntimeException e) {
      try {
        Interrupts.despite(this::cancel);
      } catch (RuntimeException alsoFailed) {
        e.addSuppressed(alsoFailed);
      }
      throw e;
    }
  }

  /** Asks it to stop after its current batch. A task that has ended is left as it is. */
  public void cancel() {
    try {
      sender.send(Call.of(Effect.IDEMPOTENT, "POST", "_tasks", id, "_cancel"), JsonIn::skipObject);
    } catch (SearchException e) {
      if (e.status() != 404) {
        throw e;
      }
    }
  }
}
