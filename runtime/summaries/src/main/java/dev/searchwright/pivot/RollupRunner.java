package dev.searchwright.pivot;

import dev.searchwright.aggregation.Bucket;
import dev.searchwright.client.SearchClient;
import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.summary.plan.Schedule;
import dev.searchwright.internal.summary.rollup.RollupJob;
import dev.searchwright.internal.summary.rollup.RollupSearcher;
import dev.searchwright.internal.summary.source.Pauses;
import dev.searchwright.internal.summary.source.Run;
import java.time.Clock;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Runs rollups on any cluster, and searches what it has stored.
 *
 * <pre>{@code
 * runner.run(SENSOR);
 * long readings = runner.search(SENSOR.search()).count();
 * }</pre>
 */
public final class RollupRunner extends SummaryRunner<RollupRunner> {
  /** A runner that uses this client, and does not close it. */
  public RollupRunner(SearchClient client) {
    super(client);
  }

  private RollupRunner(
      SearchClient client, Consumer<RunStats> listener, Clock clock, String checkpointIndex) {
    super(client, listener, clock, checkpointIndex);
  }

  @Override
  RollupRunner copy(Consumer<RunStats> listener, Clock clock, String checkpointIndex) {
    return new RollupRunner(client, listener, clock, checkpointIndex);
  }

  /**
   * Rolls up the intervals from the checkpoint to the last that ended at least the delay ago, and
   * refreshes the destination. The checkpoint advances as intervals are finished. A finished
   * interval stays when its source documents go.
   *
   * @throws IllegalStateException if the source's mapping lacks a field that the rollup reads, or
   *     if the definition has changed since the checkpoint; see {@link #reset}
   */
  public RunStats run(RollupDefinition<?, ?> rollup) {
    Run run = start(rollup);
    new RollupJob(run, position(rollup)).run(clock.instant());
    return stats(run);
  }

  /**
   * Calls {@link #run} at each moment of the rollup's cron schedule, in UTC. It returns when the
   * thread is interrupted or the schedule has ended, and throws if a run fails; calling it again
   * resumes.
   */
  public void runContinuously(RollupDefinition<?, ?> rollup) {
    Schedule schedule = new Schedule(Checks.present(rollup, "The rollup").cron());
    Pauses.repeat(
        () -> {
          Optional<Instant> next = schedule.next(clock.instant());
          if (next.isPresent()) {
            Pauses.until(clock, next.get());
            run(rollup);
          }
          return next.isPresent();
        });
  }

  /**
   * Makes each finished interval that a period touches equal to what the source has now, for late
   * or corrected documents. An interval of which the source has nothing is dropped. If the call
   * fails, the next {@link #run} completes it.
   *
   * @param from the period's first moment
   * @param until the first moment after the period
   */
  public RunStats recalculate(RollupDefinition<?, ?> rollup, Instant from, Instant until) {
    Checks.that(
        !Checks.present(until, "until").isBefore(Checks.present(from, "from")),
        "The period",
        "ends at " + until + ", before its start " + from);
    Run run = start(rollup);
    new RollupJob(run, position(rollup)).recalculate(from, until);
    return stats(run);
  }

  /**
   * Searches the intervals that {@link #run} has finished. The result has the number of source
   * documents that match, and each aggregation as it would be on them.
   */
  public <R> Bucket<R> search(RollupSearch<R> search) {
    RollupDefinition<?, R> rollup = Checks.present(search, "The search").rollup;
    return new RollupSearcher(start(rollup), position(rollup)).search(search.search, search.isLive);
  }
}
