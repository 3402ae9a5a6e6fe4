package dev.searchwright.internal.summary.pivot;

import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.summary.plan.Timing;
import dev.searchwright.internal.summary.source.Filters;
import dev.searchwright.internal.summary.source.Group;
import dev.searchwright.internal.summary.source.GroupPages;
import dev.searchwright.internal.summary.source.Run;
import dev.searchwright.internal.summary.store.Tickets;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;

/** Brings a job's rows up to date. It removes nothing until all that it has to write is written. */
final class PivotPass {
  private final Run run;
  private final Owner owner;
  private final Records<?> records;
  private final RowStore rows;
  private final Tickets tickets;

  /** Groups without documents, by the ticket under which that was found. */
  private final Map<Long, List<Group>> gone = new TreeMap<>();

  PivotPass(Run run, Owner owner, Records<?> records) {
    this.run = run;
    this.owner = owner;
    this.records = records;
    this.rows = new RowStore(run, owner, records);
    this.tickets = new Tickets(run);
  }

  /** Writes every group, and removes the job's other rows. */
  void all() {
    long first = tickets.current();
    GroupPages pages = GroupPages.of(run, List.of(), run.plan().metrics());
    while (pages.hasNext()) {
      write(pages, group -> true);
    }
    gone.forEach((ticket, groups) -> rows.remove(groups, ticket));
    rows.removeAll(owner.before(first));
  }

  /** Calculates the groups of some documents again, and removes the rows that have expired. */
  void touchedBy(Fragment documents, Instant now) {
    GroupPages keys = GroupPages.touchedBy(run, documents);
    while (keys.hasNext()) {
      recalculate(keys, keys.next());
    }
    gone.forEach((ticket, groups) -> rows.remove(groups, ticket));
    Timing.Retention retention = run.plan().timing().retention();
    if (retention == null) {
      run.refresh();
    } else {
      rows.removeAll(
          Filters.allOf(
              owner.ownRows(), Filters.between(retention.date(), null, retention.cutoff(now))));
    }
  }

  /** Removes the rows that no job owns, and returns how many. */
  long removeUnowned() {
    return rows.removeAll(Owner.unowned());
  }

  private void recalculate(GroupPages keys, List<Group> changed) {
    if (changed.isEmpty()) {
      return;
    }
    Map<List<String>, Group> unseen = new LinkedHashMap<>();
    changed.forEach(group -> unseen.put(group.key(), group));
    long first = tickets.current();
    GroupPages pages = keys.around(changed, run.plan().metrics());
    while (!unseen.isEmpty() && pages.hasNext()) {
      write(pages, group -> unseen.remove(group.key()) != null);
    }
    forget(unseen.values(), first);
  }

  /** Calculates the next page, and writes the groups that are wanted of it. */
  private void write(GroupPages pages, Predicate<Group> isWanted) {
    long ticket = tickets.current();
    List<Group> page = run.counted(pages.next());
    if (page.isEmpty()) {
      return;
    }
    List<Group> added =
        rows.write(page.stream().filter(records::isRetained).filter(isWanted).toList(), ticket);
    run.report();
    // A runner that came later may have found a group gone, and then has left no row to say so.
    if (tickets.renew() && !added.isEmpty()) {
      forget(pages.vanished(added), tickets.current());
    }
  }

  private void forget(Collection<Group> groups, long ticket) {
    gone.computeIfAbsent(ticket, none -> new ArrayList<>()).addAll(groups);
  }
}
