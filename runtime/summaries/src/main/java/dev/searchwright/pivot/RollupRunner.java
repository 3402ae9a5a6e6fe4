package dev.searchwright.pivot;

import dev.searchwright.aggregation.Bucket;
import dev.searchwright.client.SearchClient;
import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.http.Call;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.internal.json.JsonObjects;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.schema.Target;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.function.Consumer;

/** Runs rollups on any cluster, and searches what it has stored. */
public final class RollupRunner extends SummaryRunner<RollupRunner> {
  /** A runner that uses this client, and does not close it. */
  public RollupRunner(SearchClient client) {
    super(client);
  }

  private RollupRunner(
      SearchClient client, Consumer<RunStats> listener, Clock clock, String checkpointIndex) {
    super(client, listener, clock, checkpointIndex);
  }

  @Override
  RollupRunner copy(Consumer<RunStats> listener, Clock clock, String checkpointIndex) {
    return new RollupRunner(client, listener, clock, checkpointIndex);
  }

  /**
   * Rolls up the intervals from the checkpoint to the last that ended at least the delay ago, and
   * refreshes the destination. The checkpoint advances with each page.
   *
   * @throws IllegalStateException if the definition has changed since the checkpoint; see {@link
   *     #reset}
   */
  public RunStats run(RollupDefinition<?, ?> rollup) {
    Checkpoint checkpoint = position(rollup).load();
    SummaryPlan<?> plan = rollup.plan;
    RollupDocument documents = new RollupDocument(plan);
    Fragment mapping = documents::mapping;
    String uuid =
        Destinations.prepare(sender, plan, plan.index, JsonObjects.object("mappings", mapping));
    Destinations.requireOwn(sender, plan, List.of(RollupDocument.FORMAT_PATH));

    sender.send(
        Call.of(Call.Effect.IDEMPOTENT, "PUT", plan.index, "_mapping").json(sender.bytes(mapping)),
        JsonIn::skipObject);
    Instant from = checkpoint.prepare(uuid);

    Run run = start(plan);
    SummaryColumn time = plan.columns.get(0);
    Instant until = intervalStart(run, time, settled(plan));
    Pages pages =
        new Pages(run, List.of(Filters.between(time.source, from, until)), documents.metrics);
    for (List<Group> page = pages.next(); !page.isEmpty(); page = pages.next()) {
      run.write(client, new Target<>(RollupDocument.ROOT, plan.index, null), documents.of(page));
      // The page's last interval may go on in the next, so a restart does it again.
      String last = page.get(page.size() - 1).key.get(0);
      advance(checkpoint, Instant.ofEpochMilli(Long.parseLong(last)), uuid);
    }
    client.refresh(plan.source.index(plan.index));
    advance(checkpoint, until, uuid);
    return run.stats();
  }

  /** Runners write the same documents for a complete interval, so the furthest of them is right. */
  private static void advance(Checkpoint checkpoint, Instant time, String uuid) {
    Instant stored = checkpoint.timeFor(uuid);
    while ((stored == null || stored.isBefore(time)) && !checkpoint.save(time, uuid)) {
      stored = checkpoint.load().timeFor(uuid);
      if (stored == null) {
        throw new IllegalStateException("The rollup was reset while it ran. Run it again");
      }
    }
  }

  /** The engine is asked, since only it knows how it rounds when the clocks change. */
  private static Instant intervalStart(Run run, SummaryColumn time, Instant moment) {
    Options bounds =
        Options.NONE.with("min", moment.toEpochMilli()).with("max", moment.toEpochMilli());
    Options options = time.options.with("extended_bounds", Fragment.of(bounds));
    SummaryColumn histogram =
        new SummaryColumn(time.type, time.source, options, time.target, false);
    List<Long> keys =
        run.aggregate(
            List.of(Filters.between(time.source, moment, moment.plusMillis(1))),
            histogram,
            in ->
                in.answers(
                    "buckets", 1, bucket -> bucket.requiredMember("key", JsonIn::longValue)));
    return Instant.ofEpochMilli(keys.get(0));
  }

  /**
   * Searches what {@link #run} has stored. The result has the number of source documents that
   * match, and each aggregation as it would be on them.
   */
  public <R> Bucket<R> search(RollupSearch<R> search) {
    position(Checks.present(search, "The search").rollup).load();
    return search.send(sender);
  }
}
