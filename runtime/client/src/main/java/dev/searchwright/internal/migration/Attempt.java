package dev.searchwright.internal.migration;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.searchwright.SearchException;
import dev.searchwright.internal.http.Call;
import dev.searchwright.internal.http.Call.Effect;
import dev.searchwright.internal.index.Admin;
import dev.searchwright.internal.index.Aliases;
import dev.searchwright.internal.index.Trees;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;

/**
 * One process's right to replace an index. Its whole state is aliases of the new index, which the
 * engine changes atomically.
 *
 * <p>Each step that matters requires the owner alias: documents are written through it, and the
 * final switch removes it. Whoever takes over replaces that alias first, so a process that was only
 * slow fails rather than does harm.
 */
public final class Attempt implements AutoCloseable {

  private final Admin admin;
  private final Names names;
  private final String owner;
  private final AtomicLong beats = new AtomicLong();
  private final Heartbeat heartbeat = new Heartbeat();

  private Attempt(Admin admin, Names names) {
    this.admin = admin;
    this.names = names;
    this.owner = names.newOwner();
  }

  /** An attempt that has done nothing yet. */
  public static Attempt on(Admin admin, String source, boolean keepsItsName) {
    return new Attempt(admin, keepsItsName ? Names.rolling(source) : Names.fresh(source));
  }

  public Names names() {
    return names;
  }

  /** The alias through which the copy is written. */
  public String owner() {
    return owner;
  }

  /** Creates the new index; false if another attempt is under way. */
  public boolean begin(ObjectNode body, Duration patience) {
    ObjectNode aliases = body.putObject("aliases");
    aliases.putObject(Names.lock(names.source())).put("is_write_index", true);
    aliases.putObject(owner);
    try {
      admin.create(Call.of(Effect.ONCE, "PUT", names.target()), body, "/settings");
    } catch (SearchException e) {
      if (Admin.mentions(e, "more than one write index")) {
        return false;
      }
      throw e;
    }
    beat(patience);
    return true;
  }

  /** Refuses writes to the source, and returns once those under way have ended. */
  public void blockWrites() {
    renewal().add(names.target(), names.blocked(), Trees.object()).apply(admin, Effect.IDEMPOTENT);
    block();
  }

  private void block() {
    JsonNode reply =
        admin.send(Call.of(Effect.IDEMPOTENT, "PUT", names.source(), "_block", "write"));
    boolean failed =
        Trees.elements(reply.path("indices")).stream()
            .anyMatch(index -> !index.path("blocked").asBoolean());
    if (failed || !reply.path("acknowledged").asBoolean()) {
      throw new SearchException("Writes to " + names.source() + " could not be stopped: " + reply);
    }
  }

  /**
   * Gives the target each of the source's aliases, in one step that also ends the attempt.
   *
   * @param withName whether the source's own name goes with them, which deletes the source
   */
  public void finish(boolean withName) {
    Aliases step = new Aliases();
    step.remove(names.target(), owner).remove(names.target(), Names.lock(names.source()));
    if (Aliases.of(admin, names.target()).has(names.blocked())) {
      step.remove(names.target(), names.blocked());
    }
    Aliases.of(admin, names.source())
        .properties()
        .forEach(
            alias -> {
              if (!withName) {
                step.remove(names.source(), alias.getKey());
              }
              step.add(names.target(), alias.getKey(), alias.getValue());
            });
    if (withName) {
      step.deleteIndex(names.source()).add(names.target(), names.source(), Trees.object());
    }
    step.apply(admin, Effect.ONCE);
  }

  /**
   * Takes back all that the attempt did; false if it has been finished or taken over, or never
   * began.
   */
  public boolean undo(Duration patience) {
    close();
    return undo(admin, names, owner, patience);
  }

  /** Whether the final switch has been made, though its reply may have been lost. */
  public boolean isFinished() {
    JsonNode target =
        admin.find(Call.of(Effect.READ, "GET", names.target(), "_alias")).path(names.target());
    return !target.isMissingNode() && !target.path("aliases").has(Names.lock(names.source()));
  }

  /** Takes an attempt from its owner and undoes it; false if that owner no longer has it. */
  static boolean undo(Admin admin, Names names, String formerOwner, Duration patience) {
    try (Attempt heir = new Attempt(admin, names)) {
      try {
        new Aliases()
            .remove(names.target(), formerOwner)
            .add(names.target(), heir.owner, Trees.object())
            .apply(admin, Effect.IDEMPOTENT);
      } catch (SearchException e) {
        // A request that was repeated is refused for what its first sending did.
        if (e.status() != 404) {
          throw e;
        }
      }
      ObjectNode aliases = Aliases.of(admin, names.target());
      if (!aliases.has(heir.owner)) {
        return false;
      }
      heir.beat(patience);
      if (aliases.has(names.blocked())) {
        heir.unblockWrites();
      }
      admin.delete(names.backup());
      admin.delete(names.target());
      return true;
    }
  }

  private void unblockWrites() {
    // A block that was left half set is not lifted by the setting.
    Steps.tryTo("confirm a write block", this::block);
    renewal().apply(admin, Effect.IDEMPOTENT);
    admin.putSettings(names.source(), Trees.object().putNull("index.blocks.write"));
  }

  /** A change that only the owner can make, and that others can see. */
  private Aliases renewal() {
    return new Aliases()
        .remove(names.target(), owner)
        .add(
            names.target(),
            owner,
            Trees.object().put("search_routing", Long.toString(beats.incrementAndGet())));
  }

  private void beat(Duration patience) {
    heartbeat.start(patience, () -> renewal().apply(admin, Effect.IDEMPOTENT));
  }

  /** Stops the signs of life. */
  @Override
  public void close() {
    heartbeat.close();
  }
}
