package dev.searchwright.client;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.documents.ByQuery;
import dev.searchwright.internal.tasks.EngineTask;
import dev.searchwright.internal.tasks.TaskState;
import java.util.function.Consumer;

/**
 * An update or delete by query that runs in the engine, for as long as it needs. It goes on if the
 * client closes or the program ends. It can be used from several threads.
 *
 * <pre>{@code
 * ByQueryTask task = client.startDeleteByQuery(PRODUCT, PRODUCT.stock.eq(0));
 * long deleted = task.await(progress -> System.out.println(progress));
 * }</pre>
 */
public final class ByQueryTask {
  private final ByQuery operation;
  private final EngineTask task;

  ByQueryTask(ByQuery operation) {
    this.operation = operation;
    this.task = operation.start();
  }

  /** The task's id in the engine's {@code _tasks} API. */
  public String id() {
    return task.id();
  }

  /** Asks the engine how far it has come. */
  public ByQueryProgress progress() {
    return progress(task.poll());
  }

  /**
   * Waits for the end, and returns how many documents were changed. An interrupt ends the wait, not
   * the task.
   *
   * @throws dev.searchwright.SearchException if it failed or was cancelled. What it had changed
   *     stays so
   * @throws dev.searchwright.UnknownOutcomeException if its node has stopped
   */
  public long await() {
    return await(progress -> {});
  }

  /**
   * As {@link #await()}, and tells a listener, on this thread, whenever the task has got further.
   */
  public long await(Consumer<ByQueryProgress> listener) {
    Checks.present(listener, "The listener");
    return operation.changed(task.await(state -> listener.accept(progress(state))));
  }

  /** Asks the engine to stop after its current batch, and does not wait for that. */
  public void cancel() {
    task.cancel();
  }

  private static ByQueryProgress progress(TaskState state) {
    return new ByQueryProgress(
        state.total(), state.processed(), state.changed(), state.completed());
  }

  @Override
  public String toString() {
    return "ByQueryTask[" + id() + "]";
  }
}
