package dev.searchwright.internal.summary.plan;

import dev.searchwright.internal.schema.FieldModel;
import java.time.Instant;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** When a job runs, and how long its rows last. Each part is null unless it was given. */
public record Timing(
    @Nullable Interval delay,
    @Nullable Sync sync,
    @Nullable Cron cron,
    @Nullable Retention retention) {
  static final Timing NONE = new Timing(null, null, null, null);

  /** It covers a source's usual refresh interval. */
  private static final Interval DEFAULT_DELAY = Interval.of("60s");

  /**
   * Continuous mode.
   *
   * @param field says when a source document was written
   * @param fullPass how often all groups are calculated; null unless it was given
   */
  public record Sync(FieldModel<?> field, Interval frequency, @Nullable Interval fullPass) {
    public long fullPassMillis() {
      return fullPass == null ? Interval.DAY : fullPass.millis();
    }

    @Override
    public String toString() {
      return field.path() + " " + frequency + " " + fullPass;
    }
  }

  /**
   * A rollup's schedule.
   *
   * @param unix the same in five fields; empty if it has no such form
   */
  public record Cron(String quartz, String unix) {}

  /**
   * Rows last until this date of theirs is so old.
   *
   * @param date a field of the destination
   */
  public record Retention(FieldModel<?> date, Interval age) {
    /** Rows before this moment are gone. */
    public Instant cutoff(Instant now) {
      return Instant.ofEpochMilli(now.toEpochMilli() - age.millis());
    }

    @Override
    public String toString() {
      return date.path() + " " + age.millis();
    }
  }

  public Interval delayOrDefault() {
    return delay == null ? DEFAULT_DELAY : delay;
  }

  /** The schedule that each rollup has. */
  public Cron schedule() {
    return Objects.requireNonNull(cron);
  }

  public Timing withDelay(Interval length) {
    return new Timing(length, sync, cron, retention);
  }

  public Timing with(Sync changed) {
    return new Timing(delay, changed, cron, retention);
  }

  public Timing with(Cron changed) {
    return new Timing(delay, sync, changed, retention);
  }

  public Timing with(Retention changed) {
    return new Timing(delay, sync, cron, changed);
  }
}
