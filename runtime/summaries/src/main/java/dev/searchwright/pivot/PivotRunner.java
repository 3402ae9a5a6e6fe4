package dev.searchwright.pivot;

import dev.searchwright.SearchException;
import dev.searchwright.client.SearchClient;
import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.base.Lists;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.schema.MappingWriter;
import dev.searchwright.internal.schema.Target;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Runs pivots on any cluster. The cluster calculates the groups a page at a time, and the runner
 * writes them. Each group's row has an id of its own, so a run can be repeated.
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

  /** The records in the order of their keys, fetched as the stream is read. Nothing is written. */
  public <R> Stream<R> rows(PivotDefinition<?, R> pivot) {
    Records<R> records = new Records<>(client, pivot);
    Pages pages = new Pages(start(pivot.plan), List.of(), pivot.plan.metrics());
    return Stream.iterate(List.<Group>of(), page -> pages.next())
        .skip(1)
        .takeWhile(page -> !page.isEmpty())
        .flatMap(List::stream)
        .map(records::of);
  }

  /** The first 100 records. Nothing is written. */
  public <R> List<R> preview(PivotDefinition<?, R> pivot) {
    return rows(Checks.present(pivot, "The pivot").pageSize(PREVIEW_ROWS))
        .limit(PREVIEW_ROWS)
        .toList();
  }

  /**
   * Writes the record of every group to the destination, which is created if need be, and refreshes
   * it. No checkpoint is stored.
   *
   * @throws IllegalStateException if continuous mode keeps the destination under another definition
   */
  public <R> RunStats run(PivotDefinition<?, R> pivot) {
    Records<R> records = new Records<>(client, pivot);
    if (pivot.plan.sync != null) {
      position(pivot).load();
    }
    prepare(pivot);
    Run run = start(pivot.plan);
    records.write(run, null);
    client.refresh(pivot.destination());
    return run.stats();
  }

  /**
   * Takes one step of continuous mode: writes the groups that have changed since the checkpoint, or
   * all of them if there is none, and then advances it.
   *
   * @throws IllegalStateException if the definition has changed since the checkpoint; see {@link
   *     #reset}
   */
  public <R> RunStats sync(PivotDefinition<?, R> pivot) {
    Records<R> records = new Records<>(client, pivot);
    SummaryPlan<?> plan = pivot.plan;
    FieldModel<?> field = plan.sync;
    if (field == null) {
      throw new IllegalArgumentException(
          plan.id + " has no continuous mode: name a date property in @Pivot(sync = ...)");
    }
    Checkpoint checkpoint = position(pivot).load();
    String destination = prepare(pivot);
    Instant from = checkpoint.prepare(destination);
    Run run = start(plan);
    while (true) {
      Instant stored = checkpoint.timeFor(destination);
      Instant settled = settled(plan);
      Instant until = stored != null && stored.isAfter(settled) ? stored : settled;
      if (from == null) {
        records.write(run, null);
      } else {
        Pages keys = new Pages(run, List.of(Filters.between(field, from, until)), List.of());
        for (List<Group> changed = keys.nextChanged();
            !changed.isEmpty();
            changed = keys.nextChanged()) {
          records.write(run, changed);
        }
      }
      client.refresh(pivot.destination());
      if (checkpoint.save(until, destination)) {
        return run.stats();
      }
      // Another runner has advanced, and this one may have put older rows over some of its rows.
      Instant theirs = checkpoint.load().timeFor(destination);
      from = theirs == null || theirs.isBefore(until) ? theirs : until;
    }
  }

  /**
   * Calls {@link #sync} again and again, with the pivot's frequency as the pause. It returns when
   * the thread is interrupted, and throws if a step fails; calling it again resumes.
   */
  public void runContinuously(PivotDefinition<?, ?> pivot) {
    try {
      while (!Thread.currentThread().isInterrupted()) {
        sync(pivot);
        Times.sleep(TimeUnit.MILLISECONDS.toNanos(Times.millis(pivot.plan.frequency)));
      }
    } catch (SearchException e) {
      if (!Thread.currentThread().isInterrupted()) {
        throw e;
      }
    }
  }

  private String prepare(PivotDefinition<?, ?> pivot) {
    String uuid =
        Destinations.prepare(
            sender,
            pivot.plan,
            pivot.plan.index,
            MappingWriter.index(Target.of(pivot.destination())));
    Destinations.requireOwn(
        sender, pivot.plan, Lists.map(pivot.plan.groups(), group -> group.target.path()));
    client.updateMapping(pivot.destination());
    return uuid;
  }
}
