package dev.searchwright.internal.migration;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.searchwright.internal.index.Admin;
import dev.searchwright.internal.index.LiveIndex;
import dev.searchwright.internal.index.Trees;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Indexes an index's documents again, for a change in its mapping that the engine applies only to
 * new ones. The mapping says that this is owed until it is done, so a later call can finish it.
 */
public final class Rewrite {
  private static final String OWED = "searchwright_rewrite";

  private Rewrite() {}

  public static boolean isOwed(LiveIndex index) {
    return index.mappings().path("_meta").has(OWED);
  }

  /** Adds the debt to an update of the mapping. */
  public static void owe(LiveIndex index, ObjectNode update) {
    update.set(
        "_meta",
        Trees.copy((update.has("_meta") ? update : index.mappings()).path("_meta"))
            .put(OWED, UUID.randomUUID().toString()));
  }

  /** Takes the debt out of the mapping of a new index. */
  public static void forgive(ObjectNode mapping) {
    if (mapping.get("_meta") instanceof ObjectNode meta) {
      meta.remove(OWED);
    }
  }

  /** Pays the debt that an index has now, and returns how many documents it went through. */
  public static long run(Admin admin, String name, Counter progress) {
    LiveIndex index = LiveIndex.withSettings(admin, name).get(0);
    RawWriter writer = new RawWriter(admin.sender(), name, false);
    AtomicLong done = new AtomicLong();
    try (IndexView view = IndexView.open(admin, index)) {
      long total = view.count();
      progress.reached(0, total);
      view.shards.forEach(
          shard ->
              shard.read(
                  ShardView.after(-1),
                  true,
                  page -> {
                    view.keepAlive();
                    writer.rewrite(page);
                    progress.reached(done.addAndGet(page.size()), total);
                  }));
    }
    admin.refresh(name);
    ObjectNode meta = Trees.copy(LiveIndex.read(admin, name).get(0).mappings().path("_meta"));
    // A debt that was added meanwhile is its maker's to pay.
    if (meta.path(OWED).equals(index.mappings().path("_meta").path(OWED))) {
      admin.putMapping(name, Trees.object().set("_meta", meta.without(OWED)));
    }
    return done.get();
  }
}
