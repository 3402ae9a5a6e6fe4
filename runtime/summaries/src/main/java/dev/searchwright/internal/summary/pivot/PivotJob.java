package dev.searchwright.internal.summary.pivot;

import dev.searchwright.internal.base.Lists;
import dev.searchwright.internal.dialect.MappingWriter;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.schema.Target;
import dev.searchwright.internal.summary.plan.Plan;
import dev.searchwright.internal.summary.plan.Timing;
import dev.searchwright.internal.summary.source.Filters;
import dev.searchwright.internal.summary.source.Run;
import dev.searchwright.internal.summary.store.Checkpoint;
import dev.searchwright.internal.summary.store.Destinations;
import dev.searchwright.search.Index;
import java.time.Clock;
import java.time.Instant;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;

/** One call of a pivot's runner that writes. */
public final class PivotJob<R> {
  private final Run run;
  private final Plan<?> plan;
  private final Index<R> destination;
  private final Checkpoint checkpoint;
  private final Clock clock;

  /** A destination that the job may write to. */
  private record Prepared(Destinations indexes, Owner owner, boolean hasOutdatedRows) {}

  public PivotJob(Run run, Index<R> destination, Checkpoint checkpoint, Clock clock) {
    this.run = run;
    this.plan = run.plan();
    this.destination = destination;
    this.checkpoint = checkpoint;
    this.clock = clock;
  }

  /** Makes the job's rows equal to its groups. */
  public void run() {
    fullPass(false);
  }

  /** The same, and then removes the rows that no job owns. Returns how many those were. */
  public long removeUnowned() {
    return fullPass(true).removeUnowned();
  }

  private PivotPass fullPass(boolean replacesUnowned) {
    Records<R> records = new Records<>(run.client(), plan, destination, clock.instant());
    if (plan.timing().sync() != null) {
      checkpoint.load();
    }
    PivotPass pass = new PivotPass(run, prepare(replacesUnowned).owner, records);
    pass.all();
    return pass;
  }

  /** Takes a step of continuous mode. */
  public void sync() {
    Timing.Sync sync = plan.timing().sync();
    if (sync == null) {
      throw new IllegalArgumentException(
          plan.id() + " has no continuous mode: name a date property in @Pivot(sync = ...)");
    }
    while (true) {
      Instant now = clock.instant();
      Records<R> records = new Records<>(run.client(), plan, destination, now);
      checkpoint.load();
      Prepared prepared = prepare(false);
      String uuid = prepared.owner.destination();
      prepared.indexes.prepareCheckpoints(checkpoint.index(), uuid);

      Instant from = checkpoint.timeFor(uuid);
      Instant settled = plan.settledAt(now);
      Instant until = from != null && from.isAfter(settled) ? from : settled;
      Checkpoint.FullPass present = new Checkpoint.FullPass(now, prepared.owner.basis());
      // A checkpoint of format 1 goes on from where it is, and counts the period from here.
      Checkpoint.FullPass last = Objects.requireNonNullElse(checkpoint.fullPass(), present);
      boolean isFull =
          from == null
              || prepared.hasOutdatedRows
              || !last.basis().equals(present.basis())
              || !now.isBefore(last.time().plusMillis(sync.fullPassMillis()));
      PivotPass pass = new PivotPass(run, prepared.owner, records);
      if (isFull) {
        pass.all();
      } else {
        // Nothing tells when a document without the date was written, so it counts as new each
        // time.
        pass.touchedBy(
            Filters.anyOf(
                Filters.between(sync.field(), from, until),
                Filters.not(Filters.exists(sync.field().path()))),
            now);
      }
      if (checkpoint.save(until, uuid, isFull ? present : last)) {
        return;
      }
      Instant theirs = checkpoint.load().timeFor(uuid);
      if (theirs != null && !theirs.isBefore(until)) {
        return;
      }
    }
  }

  private Prepared prepare(boolean replacesUnowned) {
    Target<R> target = Target.of(destination);
    Destinations indexes = new Destinations(run.sender(), plan);
    String uuid = indexes.prepare(MappingWriter.index(target));
    Set<String> otherFields =
        new TreeSet<>(indexes.requireOwn(Lists.map(plan.groups(), group -> group.target().path())));
    boolean knowsOwners = otherFields.remove(Owner.MEMBER);
    target.root().children().forEach(field -> otherFields.remove(Destinations.top(field.name())));

    Owner owner = Owner.of(plan, target.documentClass(), indexes.sources(), uuid);
    // Every copy of a newest document has an owner, so any other is somebody's data.
    Fragment strange =
        plan.latest().isPresent()
            ? Filters.allOf()
            : Filters.anyOf(Lists.map(otherFields, Filters::exists));
    Tenants tenants = new Tenants(run, owner, replacesUnowned ? Filters.anyOf() : strange);
    tenants.requireRoom(otherFields);

    run.client().updateMapping(destination);
    if (!knowsOwners) {
      indexes.extend(Owner::mapping);
    }
    return new Prepared(indexes, owner, tenants.hasOutdated());
  }
}
