package dev.searchwright.internal.summary.rollup;

import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.summary.plan.Plan;
import dev.searchwright.internal.summary.source.Filters;
import dev.searchwright.internal.summary.source.GroupPages;
import dev.searchwright.internal.summary.source.Requests;
import dev.searchwright.internal.summary.source.Run;
import dev.searchwright.internal.summary.store.Writes;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;

/** What a source with none of its former indexes replaces, among a rollup's finished intervals. */
record Replacement(Run run, RollupDocument documents, Instant finished) {
  /**
   * The periods with the intervals that the source has. None holds an interval that only the rollup
   * has, so searches can take each from the source.
   */
  List<Period> periods() {
    NavigableSet<Instant> offered = offered();
    if (offered.isEmpty()) {
      return List.of();
    }
    requireCopy(offered.first());
    NavigableSet<Instant> kept = stored(offered.first());
    kept.removeIf(offered::contains);
    List<Period> periods = new ArrayList<>();
    for (Instant from = offered.first(); from != null; ) {
      Instant until = Objects.requireNonNullElse(kept.higher(from), finished);
      periods.add(new Period(from, until, true));
      from = offered.higher(until);
    }
    return periods;
  }

  private NavigableSet<Instant> offered() {
    NavigableSet<Instant> starts = new TreeSet<>();
    GroupPages pages =
        GroupPages.intervals(run, Filters.between(run.plan().time().source(), null, finished));
    while (pages.hasNext()) {
      pages.next().forEach(group -> starts.add(RollupPass.interval(group)));
    }
    return starts;
  }

  private NavigableSet<Instant> stored(Instant from) {
    Options terms =
        Options.NONE
            .with("field", documents.timePath())
            .with("order", Options.NONE.with("_key", "asc"))
            .with("size", Writes.BATCH);
    NavigableSet<Instant> starts = new TreeSet<>();
    List<Instant> page;
    do {
      page =
          Requests.aggregate(
              run.sender(),
              run.plan().index(),
              documents.between(starts.isEmpty() ? from : starts.last().plusMillis(1), finished),
              Options.NONE.with("starts", Options.NONE.with("terms", terms)),
              in -> in.requiredMember("starts", Replacement::keys));
      starts.addAll(page);
    } while (page.size() == Writes.BATCH);
    return starts;
  }

  private static List<Instant> keys(JsonIn terms) {
    return terms.requiredMember(
        "buckets",
        buckets ->
            buckets.list(
                bucket -> Instant.ofEpochMilli(bucket.requiredMember("key", JsonIn::longValue))));
  }

  /** A corrected copy may replace intervals, but a few late documents in a new index must not. */
  private void requireCopy(Instant start) {
    Plan<?> plan = run.plan();
    Instant oldest = new Extents(run, documents).firstStored();
    if (oldest == null || !start.isAfter(oldest)) {
      return;
    }
    long offered =
        Requests.count(
            run.sender(),
            plan.sourceName(),
            Filters.between(plan.time().source(), start, finished));
    long held = Requests.count(run.sender(), plan.index(), documents.between(start, finished));
    if (offered < held) {
      throw new IllegalStateException(
          plan.sourceName()
              + " now stands for other indexes, which have "
              + offered
              + " documents from "
              + start
              + " to "
              + finished
              + ", where "
              + plan.id()
              + " has rolled up "
              + held
              + ". Call recalculate() with the period in which they are to replace the stored figures, or with an empty one to keep those");
    }
  }
}
