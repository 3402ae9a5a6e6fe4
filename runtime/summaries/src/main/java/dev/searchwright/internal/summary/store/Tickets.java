package dev.searchwright.internal.summary.store;

import dev.searchwright.SearchException;
import dev.searchwright.internal.http.Call;
import dev.searchwright.internal.json.JsonObjects;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.summary.source.Run;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Orders the calculations of all of a job's runners, without a lock and without their clocks.
 *
 * <p>A runner takes a ticket before it calculates a page, stores it with each row, and never
 * replaces a row that has a later one. A ticket is the sequence number that the destination gives
 * to the deletion of a document which does not exist. The id is always the same, so the numbers
 * come from one shard and only grow.
 */
public final class Tickets {
  private final Run run;
  private final String id;
  private long current = -1;

  /**
   * The engine also counts the deletions of one id, and forgets them after a minute without any.
   */
  private long version = -1;

  public Tickets(Run run) {
    this.run = run;
    this.id = "ticket:" + run.plan().id();
  }

  /** The last ticket taken. The first call takes one. */
  public long current() {
    if (current < 0) {
      renew();
    }
    return current;
  }

  /**
   * Takes the next ticket, and returns whether another runner may have taken one since the last.
   */
  public boolean renew() {
    Map<String, String> reply;
    try {
      reply =
          run.sender()
              .send(
                  Call.of(Call.Effect.IDEMPOTENT, "DELETE", run.plan().index(), "_doc", id)
                      .accepting("result"),
                  JsonObjects::of);
    } catch (SearchException e) {
      if (e.type().equals(Optional.of("cluster_block_exception"))) {
        // Callers know a destination that takes no writes by its BulkException.
        run.write(List.of(Writes.delete(id, Options.NONE)));
      }
      throw e;
    }
    long expected = version + 1;
    version = Long.parseLong(JsonObjects.text(reply, "_version"));
    current = Long.parseLong(JsonObjects.text(reply, "_seq_no"));
    return version != expected;
  }
}
