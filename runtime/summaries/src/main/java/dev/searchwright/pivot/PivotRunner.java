package dev.searchwright.pivot;

import dev.searchwright.client.SearchClient;
import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.summary.pivot.PivotJob;
import dev.searchwright.internal.summary.pivot.Records;
import dev.searchwright.internal.summary.source.Group;
import dev.searchwright.internal.summary.source.GroupPages;
import dev.searchwright.internal.summary.source.Pauses;
import dev.searchwright.internal.summary.source.Run;
import dev.searchwright.internal.summary.source.SourceCheck;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Runs pivots on any cluster. The cluster calculates the groups a page at a time, and the runner
 * writes them. After a run the job's rows in the destination equal {@link #rows}, or the run was
 * refused.
 *
 * <pre>{@code
 * new PivotRunner(client).run(CustomerStatsPivot.PIVOT);
 * }</pre>
 */
public final class PivotRunner extends SummaryRunner<PivotRunner> {
  private static final int PREVIEW_ROWS = 100;

  /** A runner that uses this client, and does not close it. */
  public PivotRunner(SearchClient client) {
    super(client);
  }

  private PivotRunner(
      SearchClient client, Consumer<RunStats> listener, Clock clock, String checkpointIndex) {
    super(client, listener, clock, checkpointIndex);
  }

  @Override
  PivotRunner copy(Consumer<RunStats> listener, Clock clock, String checkpointIndex) {
    return new PivotRunner(client, listener, clock, checkpointIndex);
  }

  /**
   * The records in the order of their keys, fetched as the stream is read. Nothing is written.
   *
   * @throws IllegalStateException if the source's mapping lacks a field that the pivot reads
   */
  public <R> Stream<R> rows(PivotDefinition<?, R> pivot) {
    Run run = start(pivot);
    Records<R> records = new Records<>(client, pivot.plan, pivot.destination(), clock.instant());
    SourceCheck.run(sender, pivot.plan);
    GroupPages pages = GroupPages.of(run, List.of(), pivot.plan.metrics());
    return Stream.iterate(List.<Group>of(), page -> run.counted(pages.next()))
        .skip(1)
        .takeWhile(page -> !page.isEmpty())
        .flatMap(List::stream)
        .filter(records::isRetained)
        .map(records::of);
  }

  /** The first 100 records. Nothing is written. */
  public <R> List<R> preview(PivotDefinition<?, R> pivot) {
    return rows(Checks.present(pivot, "The pivot").pageSize(PREVIEW_ROWS))
        .limit(PREVIEW_ROWS)
        .toList();
  }

  /**
   * Writes the record of every group to the destination, which is created if need be. Then removes
   * the job's other rows, and refreshes the destination. No checkpoint is stored.
   *
   * @throws IllegalStateException if the source's mapping lacks a field that the pivot reads, if
   *     the destination has rows of another kind, or if continuous mode keeps it under another
   *     definition
   */
  public <R> RunStats run(PivotDefinition<?, R> pivot) {
    Run run = start(pivot);
    job(run, pivot).run();
    return stats(run);
  }

  /**
   * Does a {@link #run}, and then removes every document of the destination that no job owns, such
   * as a row that an earlier release wrote for a group that is gone. Where several jobs fill one
   * index, run the others first, so that they own their rows.
   *
   * @return how many documents without an owner were removed
   */
  public <R> long removeUnowned(PivotDefinition<?, R> pivot) {
    return job(start(pivot), pivot).removeUnowned();
  }

  /**
   * Takes one step of continuous mode: writes the groups that have changed since the checkpoint,
   * and then advances it. The step does all that {@link #run} does if it is the first, if the
   * source has other indexes than before, or if a full pass is due.
   *
   * @throws IllegalStateException as {@link #run} does; for a changed definition, see {@link
   *     #reset}
   */
  public <R> RunStats sync(PivotDefinition<?, R> pivot) {
    Run run = start(pivot);
    job(run, pivot).sync();
    return stats(run);
  }

  /**
   * Calls {@link #sync} again and again, with the pivot's frequency as the pause. It returns when
   * the thread is interrupted, and throws if a step fails; calling it again resumes.
   */
  public void runContinuously(PivotDefinition<?, ?> pivot) {
    Pauses.repeat(
        () -> {
          sync(pivot);
          Pauses.sleep(
              Duration.ofMillis(
                  Objects.requireNonNull(pivot.plan.timing().sync()).frequency().millis()));
          return true;
        });
  }

  private <R> PivotJob<R> job(Run run, PivotDefinition<?, R> pivot) {
    return new PivotJob<>(run, pivot.destination(), position(pivot), clock);
  }
}
