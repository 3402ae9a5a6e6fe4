package dev.searchwright.internal.summary.rollup;

import dev.searchwright.internal.base.Lists;
import dev.searchwright.internal.http.Sender;
import dev.searchwright.internal.json.JsonObjects;
import dev.searchwright.internal.summary.plan.IndexPatterns;
import dev.searchwright.internal.summary.plan.Plan;
import dev.searchwright.internal.summary.source.Run;
import dev.searchwright.internal.summary.store.Checkpoint;
import dev.searchwright.internal.summary.store.Destinations;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** One call of a rollup's runner that writes. */
public final class RollupJob {
  private final Run run;
  private final Plan<?> plan;
  private final Checkpoint checkpoint;
  private final RollupState state;

  private final RollupDocument documents;
  private final RollupPass pass;
  private final Extents extents;
  private final List<String> sources;
  private final String destination;
  private final @Nullable Instant startedAt;
  private final RollupState.Content initial;

  /** Checks the source, and prepares the destination and the job's state. */
  public RollupJob(Run run, Checkpoint checkpoint) {
    this.run = run;
    this.plan = run.plan();
    this.checkpoint = checkpoint.load();
    this.state = new RollupState(run.sender(), checkpoint, plan);
    this.documents = new RollupDocument(plan);
    this.extents = new Extents(run, documents);
    this.pass = new RollupPass(run, documents);

    Destinations indexes = new Destinations(run.sender(), plan);
    this.sources = indexes.sources();
    this.destination = indexes.prepare(JsonObjects.object("mappings", documents::mapping));
    indexes.requireOwn(List.of(RollupDocument.FORMAT_PATH));
    indexes.extend(documents::mapping);
    indexes.prepareCheckpoints(checkpoint.index(), destination);
    this.startedAt = checkpoint.timeFor(destination);
    this.initial = state.change(this::reconciled);
  }

  /** Where nothing tells whether what the destination has was finished, all of it is kept. */
  private RollupState.Content reconciled(Optional<RollupState.Content> stored) {
    Optional<RollupState.Content> own =
        stored.filter(content -> content.destination().equals(destination));
    RollupState.Content content =
        own.orElse(new RollupState.Content(destination, sources, null, false, List.of()));
    if (own.isEmpty() || (content.hasCheckpoint() && startedAt == null)) {
      run.refresh();
      Instant newest = extents.lastStored();
      content = content.reset(newest == null ? null : newest.plusMillis(1));
    }
    return startedAt == null ? content : content.withCheckpoint();
  }

  /** Removes a rollup's checkpoint, and remembers that the intervals before it are finished. */
  public static boolean reset(Sender sender, Plan<?> plan, Checkpoint checkpoint) {
    IndexPatterns.requireApart(plan, checkpoint.index());
    RollupState state = new RollupState(sender, checkpoint, plan);
    checkpoint.loadAnyDefinition();
    state
        .load()
        .ifPresent(
            content -> {
              Instant finished = checkpoint.timeFor(content.destination());
              if (finished != null) {
                state.change(stored -> stored.orElse(content).reset(finished));
              }
            });
    return checkpoint.delete();
  }

  /** Rolls up the intervals from the checkpoint to the last that has settled. */
  public void run(Instant now) {
    finish(change(this::withSources).pending());

    Instant until = IntervalStarts.floor(run, plan.settledAt(now));
    Instant from = startedAt;
    Instant first =
        from == null && initial.keptUntil() != null ? extents.firstInSource(until) : null;
    if (first != null) {
      // Without a checkpoint, searches count the kept intervals. They must stop before one is
      // replaced.
      from = IntervalStarts.floor(run, first);
      rollUp(null, from);
    }
    if (from == null || from.isBefore(until)) {
      rollUp(from, until);
    }
  }

  /** Notes the source's indexes, and in the same step the periods that they replace. */
  private RollupState.Content withSources(RollupState.Content content) {
    List<Period> pending = new ArrayList<>(content.pending());
    if (startedAt != null && Collections.disjoint(content.sources(), sources)) {
      pending.addAll(new Replacement(run, documents, startedAt).periods());
    }
    return content.withSources(sources).withPending(pending);
  }

  private void rollUp(@Nullable Instant from, Instant until) {
    pass.cover(
        from,
        until,
        this::isUnfinished,
        time -> {
          pass.removeLeftovers();
          advance(time);
        });
  }

  /**
   * Makes the finished intervals that a period touches equal to the source, even where that is
   * empty.
   */
  public void recalculate(Instant from, Instant until) {
    Instant finished = startedAt == null ? initial.keptUntil() : startedAt;
    if (finished != null && from.isBefore(finished)) {
      Instant earliest = extents.earliest();
      Instant start = earliest.isAfter(from) ? earliest : from;
      if (start.isBefore(until) && start.isBefore(finished)) {
        Period period =
            new Period(
                IntervalStarts.floor(run, start),
                IntervalStarts.ceiling(run, until.isBefore(finished) ? until : finished),
                false);
        change(content -> content.withPending(Lists.plus(content.pending(), period)));
        finish(List.of(period));
      }
    }
    change(content -> content.withSources(sources));
  }

  private void finish(List<Period> periods) {
    if (periods.isEmpty()) {
      return;
    }
    for (Period period : periods) {
      pass.cover(period.from(), period.until(), interval -> !period.keeps(), time -> {});
      pass.removeLeftovers();
    }
    change(
        content -> {
          List<Period> others = new ArrayList<>(content.pending());
          periods.forEach(others::remove);
          return content.withPending(others);
        });
  }

  /** Whether what an interval holds can only be left from a run that did not get to its end. */
  private boolean isUnfinished(Instant interval) {
    if (initial.keeps(interval)) {
      return false;
    }
    // Another runner may have finished it meanwhile.
    Instant finished = checkpoint.load().timeFor(destination);
    return finished == null ? startedAt == null : !interval.isBefore(finished);
  }

  private void advance(Instant time) {
    Instant stored = checkpoint.timeFor(destination);
    while ((stored == null || stored.isBefore(time)) && !checkpoint.save(time, destination, null)) {
      stored = checkpoint.load().timeFor(destination);
      if (stored == null) {
        throw new IllegalStateException("The rollup was reset while it ran. Run it again");
      }
    }
    if (startedAt == null) {
      change(RollupState.Content::withCheckpoint);
    }
  }

  private RollupState.Content change(UnaryOperator<RollupState.Content> change) {
    return state.change(stored -> change.apply(stored.orElse(initial)));
  }
}
