package dev.searchwright.internal.summary.rollup;

import dev.searchwright.internal.base.Lists;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.summary.source.Filters;
import dev.searchwright.internal.summary.store.Checkpoint;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Which of a rollup's intervals can be trusted.
 *
 * @param until the intervals that start before it are finished; null if nothing is known about the
 *     runs
 * @param pending the periods among those that are being recalculated
 */
record Coverage(@Nullable Instant until, List<Period> pending) {
  /** Before any interval. */
  static final Instant NOTHING = Instant.parse("0001-01-01T00:00:00Z");

  static Coverage of(Checkpoint checkpoint, Optional<RollupState.Content> state) {
    if (state.isEmpty()) {
      return new Coverage(checkpoint.time(), List.of());
    }
    RollupState.Content content = state.get();
    Instant finished = checkpoint.timeFor(content.destination());
    boolean isKnown = finished == null && !content.hasCheckpoint();
    return new Coverage(
        isKnown ? Objects.requireNonNullElse(content.keptUntil(), NOTHING) : finished,
        content.pending());
  }

  /**
   * The source documents in the pending periods, and if asked for, those after the finished
   * intervals.
   */
  Fragment uncovered(FieldModel<?> time, boolean withNewer) {
    List<Fragment> periods =
        Lists.map(pending, period -> Filters.between(time, period.from(), period.until()));
    return Filters.anyOf(
        withNewer ? Lists.plus(periods, Filters.between(time, until, null)) : periods);
  }

  /** The stored documents that a search may count. */
  Fragment stored(RollupDocument documents) {
    List<Fragment> outside =
        Lists.map(pending, period -> Filters.not(period.on(documents.timePath())));
    return Filters.allOf(Lists.plus(outside, documents.between(null, until)));
  }
}
