package dev.searchwright.internal.summary.store;

import dev.searchwright.internal.http.Sender;
import dev.searchwright.internal.summary.plan.Digests;
import dev.searchwright.internal.summary.plan.IndexPatterns;
import dev.searchwright.internal.summary.plan.Plan;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A job's stored position. Format 2, which only pivots have, adds their last full pass. */
public final class Checkpoint {
  public static final String DEFAULT_INDEX = "searchwright-checkpoints";

  private final StateDocument stored;
  private final String index;
  private final Plan<?> plan;
  private final String definition;
  private final int format;

  /**
   * When a pivot last calculated all its groups.
   *
   * @param basis the digest of what it was calculated from
   */
  public record FullPass(Instant time, String basis) {}

  public Checkpoint(Sender sender, String index, Plan<?> plan) {
    this.stored = new StateDocument(sender, index, plan.id() + ":" + plan.index());
    this.index = index;
    this.plan = plan;
    this.definition = Digests.fingerprint(plan);
    this.format = plan.isRollup() ? 1 : 2;
  }

  /** The index that it is kept in. */
  public String index() {
    return index;
  }

  /** Reads the checkpoint, and refuses one of a later format or of another definition. */
  public Checkpoint load() {
    loadAnyDefinition();
    if (stored.exists() && !stored.has("definition", definition)) {
      throw new IllegalStateException(
          "The definition of "
              + plan.id()
              + " has changed since its checkpoint for "
              + plan.index()
              + " was stored. Call reset() on the runner to start again, or write to another index");
    }
    return this;
  }

  /** Reads the checkpoint, and refuses only a later format. */
  public void loadAnyDefinition() {
    stored.load(format, "The checkpoint of " + plan.id());
  }

  /** All source documents before this moment have been summed up; null if none are known to be. */
  public @Nullable Instant time() {
    return stored.instant("time");
  }

  /** The same, and null too if the destination is not the index that it was. */
  public @Nullable Instant timeFor(@Nullable String destinationUuid) {
    return stored.has("destination", destinationUuid) ? time() : null;
  }

  /** Null in format 1. */
  public @Nullable FullPass fullPass() {
    Instant time = stored.instant("full_pass");
    String basis = stored.text("basis");
    return time == null || basis == null ? null : new FullPass(time, basis);
  }

  /** Returns false, and changes nothing, if the stored checkpoint is no longer the one read. */
  public boolean save(Instant time, String destinationUuid, @Nullable FullPass fullPass) {
    return stored.save(
        out -> {
          out.begin()
              .put("format", format)
              .put("definition", definition)
              .put("destination", destinationUuid)
              .put("time", time.toString());
          if (fullPass != null) {
            out.put("full_pass", fullPass.time().toString()).put("basis", fullPass.basis());
          }
          out.end();
        });
  }

  /** Returns whether there was one. */
  public boolean delete() {
    IndexPatterns.requireApart(plan, index);
    return stored.delete();
  }
}
