package dev.searchwright.internal.migration;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.searchwright.SearchException;
import dev.searchwright.internal.base.Lists;
import dev.searchwright.internal.http.Call;
import dev.searchwright.internal.http.Call.Effect;
import dev.searchwright.internal.index.Admin;
import dev.searchwright.internal.index.LiveIndex;
import dev.searchwright.internal.index.Trees;
import dev.searchwright.internal.tasks.EngineTask;
import dev.searchwright.internal.tasks.TaskState;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.LongConsumer;

/** Keeps a new index equal to a view of the old one, and moves that view forward. */
public final class Copy implements AutoCloseable {
  private final Admin admin;
  private final LiveIndex source;
  private final NewIndex newIndex;
  private final String target;
  private final RawWriter writer;
  private IndexView view;

  /** The sequence number in each shard up to which the copy equals the view. */
  private List<Long> copied;

  /** Whether the copy also has the view's later documents. */
  private boolean hasUnsettled;

  private long written;

  public Copy(Admin admin, LiveIndex source, NewIndex newIndex, Attempt attempt) {
    this.admin = admin;
    this.source = source;
    this.newIndex = newIndex;
    this.target = attempt.names().target();
    this.writer = new RawWriter(admin.sender(), attempt.owner(), true);
    this.view = IndexView.open(admin, source);
    this.copied = Lists.map(view.shards, shard -> -1L);
  }

  /** Makes the first copy: by the engine where it can, and else through this process. */
  public void fill(Counter progress) {
    newIndex.followMapping();
    long total = view.count();
    progress.reached(0, total);
    // The engine reads from a moment of its own. Up to this number, all that it can see is in the
    // view too.
    long common =
        view.shards.stream().mapToLong(shard -> shard.shard.settled()).min().orElseThrow();
    if (common >= 0
        && !ShardView.replicasLag(source)
        && reindex(common, done -> progress.reached(Math.min(done, total), total))) {
      copied = Lists.map(view.shards, shard -> common);
    }
    catchUp(done -> progress.reached(Math.min(done, total), total));
    progress.reached(total, total);
  }

  private boolean reindex(long upTo, LongConsumer progress) {
    ObjectNode body = Trees.object();
    body.putObject("source")
        .put("index", source.name())
        .put("size", view.shards.get(0).shard.pageSize())
        .set("query", ShardView.between(0, upTo));
    body.putObject("dest").put("index", writer.name()).put("pipeline", "_none");
    EngineTask task;
    try {
      task =
          EngineTask.start(
              admin.sender(),
              admin.with(
                  Call.of(Effect.ONCE, "POST", "_reindex").param("require_alias", "true"), body));
    } catch (SearchException e) {
      if (Set.of(400, 403, 404, 405, 410).contains(e.status())) {
        return false;
      }
      throw e;
    }
    TaskState end =
        task.awaitOrCancel(
            state -> {
              view.keepAlive();
              progress.accept(state.processed());
            });
    end.requireSuccess(
        admin.sender(),
        end.failedDocument() == null ? "The copy" : "Document " + end.failedDocument());
    written = end.processed();
    return true;
  }

  /**
   * Copies what has been written or deleted since the last time, and returns how many documents
   * that took.
   */
  public long catchUp() {
    long before = written;
    catchUp(done -> {});
    return written - before;
  }

  private void catchUp(LongConsumer progress) {
    IndexView old = view;
    view = IndexView.open(admin, source);
    try (old) {
      // A mapping that is read after the view has every field of the view's documents.
      newIndex.followMapping();
      // A changed document may have another routing now, so its old form goes before any new one
      // comes.
      for (int i = 0; i < copied.size(); i++) {
        Consumer<List<Stored>> delete =
            page -> {
              old.keepAlive();
              write(writer::delete, page);
            };
        new Removals(old.shards.get(i), view.shards.get(i)).find(copied.get(i), delete);
        if (hasUnsettled) {
          old.shards.get(i).read(ShardView.after(copied.get(i)), false, delete);
        }
      }
    }
    for (int i = 0; i < copied.size(); i++) {
      view.shards
          .get(i)
          .read(
              ShardView.after(copied.get(i)),
              true,
              page -> {
                write(writer::index, page);
                progress.accept(written);
              });
    }
    copied = Lists.map(view.shards, shard -> shard.shard.settled());
    hasUnsettled = true;
    admin.refresh(target);
  }

  private void write(Consumer<List<Stored>> action, List<Stored> page) {
    view.keepAlive();
    action.accept(page);
    written += page.size();
  }

  /** Returns the number of documents, which has to be the same in both indexes. */
  public long check() {
    long expected = view.count();
    // Replicas that take segments may be behind, and the primaries are what counts.
    JsonNode reply =
        admin.send(
            Call.of(Effect.READ, "GET", target, "_count")
                .param("preference", ShardView.replicasLag(source) ? "_primary" : null));
    long actual = Trees.required(reply, "/count").asLong();
    if (actual != expected) {
      throw new SearchException(
          "The copy has "
              + actual
              + " documents, but "
              + source.name()
              + " has "
              + expected
              + ". Ids that differ only in their routing cannot share a shard");
    }
    return actual;
  }

  /**
   * Throws if the source has been written to since the last catch-up, as when someone lifts its
   * block.
   */
  public void requireCurrent() {
    if (!Lists.map(Shard.of(admin, source), Shard::latest)
        .equals(Lists.map(view.shards, shard -> shard.shard.latest()))) {
      throw new SearchException(source.name() + " was written to although it was blocked");
    }
  }

  @Override
  public void close() {
    view.close();
  }
}
