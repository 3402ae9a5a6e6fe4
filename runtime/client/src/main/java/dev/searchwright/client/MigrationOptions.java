package dev.searchwright.client;

import dev.searchwright.internal.base.Checks;
import java.time.Duration;
import java.util.function.Consumer;

/** The settings of a migration. Each method returns a changed copy. */
public final class MigrationOptions {
  private static final MigrationOptions DEFAULTS =
      new MigrationOptions(progress -> {}, Duration.ofSeconds(10));

  final Consumer<MigrationProgress> listener;
  final Duration patience;

  private MigrationOptions(Consumer<MigrationProgress> listener, Duration patience) {
    this.listener = listener;
    this.patience = patience;
  }

  /** No listener, and a take-over after 10 seconds. */
  public static MigrationOptions defaults() {
    return DEFAULTS;
  }

  /**
   * Tells a listener of each step, on the calling thread. If it throws, the migration stops and a
   * copy is undone.
   */
  public MigrationOptions onProgress(Consumer<MigrationProgress> listener) {
    return new MigrationOptions(Checks.present(listener, "The listener"), patience);
  }

  /**
   * Takes another process's migration of the index for dead, and undoes it, when it has shown no
   * sign of life for this long. Too short a time loses no data, but makes that process's call fail.
   */
  public MigrationOptions takeOverAfter(Duration silence) {
    Checks.that(
        !Checks.present(silence, "takeOverAfter").isNegative(),
        "takeOverAfter",
        "must not be negative");
    return new MigrationOptions(listener, silence);
  }

  void report(MigrationProgress.Step step) {
    report(step, 0, 0);
  }

  void report(MigrationProgress.Step step, long done, long total) {
    listener.accept(new MigrationProgress(step, done, total));
  }
}
