package dev.searchwright.internal.migration;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.searchwright.SearchException;
import dev.searchwright.internal.index.Admin;
import dev.searchwright.internal.index.Aliases;
import dev.searchwright.internal.index.Trees;
import java.time.Duration;
import java.util.Optional;

/** The attempts that other processes make, or have left unfinished. */
public final class OtherAttempts {
  private OtherAttempts() {}

  /** Whether there is one on an index. */
  public static boolean exist(Admin admin, String source) {
    return on(admin, source).isPresent();
  }

  private static Optional<Names> on(Admin admin, String source) {
    return Aliases.holders(admin, Names.lock(source)).keySet().stream()
        .findAny()
        .map(target -> new Names(source, target));
  }

  /**
   * Waits while one shows signs of life, and undoes one that shows none for so long. No clocks are
   * compared.
   */
  public static void await(Admin admin, String source, Duration patience, Runnable waiting) {
    JsonNode seen = Trees.object();
    long since = 0;
    for (Optional<Names> other = on(admin, source); other.isPresent(); other = on(admin, source)) {
      Names names = other.get();
      ObjectNode aliases = Aliases.of(admin, names.target());
      Optional<String> owner = Trees.names(aliases).stream().filter(names::isOwner).findAny();
      if (owner.isEmpty() && aliases.has(Names.lock(source))) {
        throw new SearchException(
            "A migration needs the alias "
                + Names.lock(source)
                + ", but "
                + names.target()
                + " has it. Remove it there");
      }
      if (!aliases.equals(seen)) {
        seen = aliases;
        since = System.nanoTime();
      }
      if (owner.isPresent() && System.nanoTime() - since >= patience.toNanos()) {
        Attempt.undo(admin, names, owner.get(), patience);
      } else {
        waiting.run();
        Steps.pause(Heartbeat.SHORTEST_MILLIS);
      }
    }
  }
}
