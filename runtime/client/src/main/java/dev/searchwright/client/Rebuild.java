package dev.searchwright.client;

import dev.searchwright.SearchException;
import dev.searchwright.client.MigrationProgress.Step;
import dev.searchwright.internal.http.Interrupts;
import dev.searchwright.internal.index.Admin;
import dev.searchwright.internal.index.LiveIndex;
import dev.searchwright.internal.migration.Attempt;
import dev.searchwright.internal.migration.Change;
import dev.searchwright.internal.migration.Copy;
import dev.searchwright.internal.migration.NewIndex;
import java.time.Duration;

/** Replaces one index with a copy that fits the class. */
final class Rebuild {
  /**
   * Writers are stopped once a round of catching up takes no more documents than this, or stops
   * shrinking.
   */
  private static final int FEW = 500;

  private final Admin admin;
  private final String name;
  private final Change change;
  private final MigrationOptions options;
  private final Attempt attempt;

  /** An index cannot have an alias of its own name, so the source then has to go. */
  private final boolean takesName;

  private boolean begun;
  private long documents;
  private long blockedSince;
  private Duration writesRefused = Duration.ZERO;

  Rebuild(Admin admin, String name, Change change, MigrationOptions options) {
    this.admin = admin;
    this.name = name;
    this.change = change;
    this.options = options;
    this.takesName = change.index().name().equals(name);
    this.attempt = Attempt.on(admin, change.index().name(), !takesName);
  }

  /**
   * Returns false, having changed nothing, if another process came between the plan and its start.
   */
  boolean run() {
    options.report(Step.CREATING);
    NewIndex target = new NewIndex(admin, change, attempt.names());
    try (attempt) {
      if (!attempt.begin(target.body(), options.patience)) {
        return false;
      }
      begun = true;
      if (!isAsPlanned()) {
        attempt.undo(options.patience);
        return false;
      }
      target.isolate();
      copyAndSwitch(target);
    } catch (RuntimeException | Error e) {
      Interrupts.despite(
          () -> {
            if (!recover(e)) {
              throw e;
            }
          });
    }
    return true;
  }

  private boolean isAsPlanned() {
    return LiveIndex.withSettings(admin, name).stream()
        .anyMatch(
            index ->
                index.name().equals(change.index().name())
                    && index.settings().get().equals(change.index().settings().get()));
  }

  private void copyAndSwitch(NewIndex target) {
    try (Copy copy = new Copy(admin, change.index(), target, attempt)) {
      copy.fill((done, total) -> options.report(Step.COPYING, done, total));
      if (takesName) {
        target.prepareBackup();
      }
      long last = Long.MAX_VALUE;
      for (long changed = catchUp(copy);
          changed > FEW && changed < last * 0.9;
          changed = catchUp(copy)) {
        last = changed;
      }
      options.report(Step.CHECKING);
      blockedSince = System.nanoTime();
      if (!change.isBlocked()) {
        attempt.blockWrites();
      }
      copy.catchUp();
      documents = copy.check();
      if (takesName) {
        target.backUp();
      }
      target.complete();
      options.report(Step.SWITCHING);
      copy.requireCurrent();
      attempt.finish(takesName);
      unblocked();
    }
  }

  private long catchUp(Copy copy) {
    options.report(Step.CATCHING_UP);
    return copy.catchUp();
  }

  private void unblocked() {
    writesRefused =
        change.isBlocked() ? Duration.ZERO : Duration.ofNanos(System.nanoTime() - blockedSince);
  }

  /**
   * Undoes the attempt and explains an engine's failure. Returns true if only the last reply was
   * lost.
   */
  private boolean recover(Throwable failure) {
    String state;
    try {
      boolean undone = attempt.undo(options.patience);
      if (!undone && blockedSince != 0 && attempt.isFinished()) {
        unblocked();
        return true;
      }
      state =
          undone ? "was undone" : begun ? "was taken over by another process" : "could not begin";
      state += ", and " + change.index().name() + " is whole";
    } catch (RuntimeException alsoFailed) {
      failure.addSuppressed(alsoFailed);
      state = "stopped without a loss, but writes may be refused until migrate is called again";
    }
    if (!(failure instanceof SearchException cause)) {
      return false;
    }
    SearchException explained =
        new SearchException(
            "The migration of " + name + " " + state + ": " + cause.getMessage(),
            cause.status(),
            cause.type().orElse(null),
            cause.rootCause().orElse(null));
    explained.initCause(cause);
    throw explained;
  }

  long documents() {
    return documents;
  }

  Duration writesRefused() {
    return writesRefused;
  }

  String newIndex() {
    return attempt.names().target();
  }

  String oldIndex() {
    return takesName ? attempt.names().backup() : attempt.names().source();
  }
}
