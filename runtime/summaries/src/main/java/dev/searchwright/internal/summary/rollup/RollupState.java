package dev.searchwright.internal.summary.rollup;

import dev.searchwright.internal.http.Sender;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.internal.json.JsonOut;
import dev.searchwright.internal.summary.plan.Digests;
import dev.searchwright.internal.summary.plan.Plan;
import dev.searchwright.internal.summary.store.Checkpoint;
import dev.searchwright.internal.summary.store.StateDocument;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What a rollup remembers beside its checkpoint. A reset leaves it. */
final class RollupState {
  private static final int FORMAT = 1;

  private final StateDocument stored;
  private final String job;
  private final String definition;

  /**
   * The state for one definition.
   *
   * @param destination the index's UUID
   * @param sources the UUIDs of the source's indexes at the last run
   * @param keptUntil the intervals before it were finished under an earlier checkpoint
   * @param hasCheckpoint whether one has been saved since the last reset
   * @param pending the periods whose recalculation has begun and not ended
   */
  record Content(
      String destination,
      List<String> sources,
      @Nullable Instant keptUntil,
      boolean hasCheckpoint,
      List<Period> pending) {
    Content withSources(List<String> uuids) {
      return new Content(destination, uuids, keptUntil, hasCheckpoint, pending);
    }

    Content withPending(List<Period> periods) {
      return new Content(destination, sources, keptUntil, hasCheckpoint, periods);
    }

    Content withCheckpoint() {
      return new Content(destination, sources, keptUntil, true, pending);
    }

    /** Without its checkpoint, before which all is finished. */
    Content reset(@Nullable Instant finished) {
      return new Content(
          destination,
          sources,
          finished == null || keeps(finished) ? keptUntil : finished,
          false,
          pending);
    }

    boolean keeps(Instant interval) {
      return keptUntil != null && interval.isBefore(keptUntil);
    }
  }

  RollupState(Sender sender, Checkpoint checkpoint, Plan<?> plan) {
    this.stored =
        new StateDocument(sender, checkpoint.index(), plan.id() + ":" + plan.index() + ":state");
    this.job = plan.id();
    this.definition = Digests.fingerprint(plan);
  }

  /** Empty if there is none for this definition. */
  Optional<Content> load() {
    stored.load(FORMAT, "The state of " + job);
    return stored.has("definition", definition)
        ? Optional.of(
            new Content(
                Objects.requireNonNull(stored.text("destination")),
                stored.list("sources", JsonIn::text),
                stored.instant("kept_until"),
                stored.has("has_checkpoint", "true"),
                stored.list("pending", Period::read)))
        : Optional.empty();
  }

  /** Whether a runner has saved it since it was loaded. */
  boolean hasChanged() {
    String before = stored.revision();
    load();
    return !before.equals(stored.revision());
  }

  /** Applies a change to the latest state, and again if another runner saves in between. */
  Content change(Function<Optional<Content>, Content> change) {
    while (true) {
      Optional<Content> before = load();
      Content after = change.apply(before);
      if (before.equals(Optional.of(after)) || stored.save(out -> write(after, out))) {
        return after;
      }
    }
  }

  private void write(Content content, JsonOut out) {
    out.begin()
        .put("format", FORMAT)
        .put("definition", definition)
        .put("destination", content.destination);
    out.put("sources", Fragment.array(content.sources, Fragment::of));
    if (content.keptUntil != null) {
      out.put("kept_until", content.keptUntil.toString());
    }
    out.put("has_checkpoint", content.hasCheckpoint)
        .put("pending", Fragment.array(content.pending, period -> period::write))
        .end();
  }
}
