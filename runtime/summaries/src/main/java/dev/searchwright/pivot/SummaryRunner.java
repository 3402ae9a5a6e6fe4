package dev.searchwright.pivot;

import dev.searchwright.client.SearchClient;
import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.http.Clients;
import dev.searchwright.internal.http.Sender;
import dev.searchwright.internal.summary.rollup.RollupJob;
import dev.searchwright.internal.summary.source.Run;
import dev.searchwright.internal.summary.store.Checkpoint;
import java.time.Clock;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * What the runners of pivots and rollups share. A runner is immutable and safe across threads: each
 * option returns a changed copy.
 *
 * @param <T> its own class
 */
public abstract class SummaryRunner<T> {
  final SearchClient client;
  final Sender sender;
  private final Consumer<RunStats> listener;
  final Clock clock;
  private final String checkpointIndex;

  SummaryRunner(SearchClient client) {
    this(client, stats -> {}, Clock.systemUTC(), Checkpoint.DEFAULT_INDEX);
  }

  SummaryRunner(
      SearchClient client, Consumer<RunStats> listener, Clock clock, String checkpointIndex) {
    this.client = client;
    this.sender = Clients.sender(client);
    this.listener = listener;
    this.clock = clock;
    this.checkpointIndex = checkpointIndex;
  }

  abstract T copy(Consumer<RunStats> listener, Clock clock, String checkpointIndex);

  /**
   * Calls a listener, on the running thread, after each page is written. If it throws, the run
   * ends.
   */
  public final T onProgress(Consumer<RunStats> listener) {
    return copy(Checks.present(listener, "The listener"), clock, checkpointIndex);
  }

  /** Takes the present time from this clock instead of the system's. */
  public final T clock(Clock clock) {
    return copy(listener, Checks.present(clock, "The clock"), checkpointIndex);
  }

  /** Keeps checkpoints in this index instead of {@code searchwright-checkpoints}. */
  public final T checkpointIndex(String index) {
    Checks.that(
        Checks.present(index, "checkpointIndex").matches("[^_*,-][^*,]*"),
        "checkpointIndex",
        "must be the name of one index");
    return copy(listener, clock, index);
  }

  /**
   * The moment before which a job has summed up all source documents; empty if it has none stored.
   */
  public final Optional<Instant> checkpoint(SummaryDefinition<?, ?> job) {
    return Optional.ofNullable(position(job).load().time());
  }

  /**
   * Removes a job's checkpoint, so that it starts again from the beginning, and returns whether it
   * had one. Its destination stays.
   */
  public final boolean reset(SummaryDefinition<?, ?> job) {
    Checkpoint checkpoint = position(job);
    return job.plan.isRollup()
        ? RollupJob.reset(sender, job.plan, checkpoint)
        : checkpoint.delete();
  }

  final Checkpoint position(SummaryDefinition<?, ?> job) {
    return new Checkpoint(sender, checkpointIndex, Checks.present(job, "The job").plan);
  }

  final Run start(SummaryDefinition<?, ?> job) {
    return new Run(client, Checks.present(job, "The job").plan, run -> listener.accept(stats(run)));
  }

  static RunStats stats(Run run) {
    return new RunStats(
        run.pages(),
        run.documents(),
        run.rows(),
        run.pageSize(),
        run.searchTime(),
        run.writeTime());
  }
}
