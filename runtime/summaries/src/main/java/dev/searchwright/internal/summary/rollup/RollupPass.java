package dev.searchwright.internal.summary.rollup;

import dev.searchwright.internal.http.RawWrite;
import dev.searchwright.internal.summary.source.Filters;
import dev.searchwright.internal.summary.source.Group;
import dev.searchwright.internal.summary.source.GroupPages;
import dev.searchwright.internal.summary.source.Run;
import dev.searchwright.internal.summary.store.Tickets;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Makes the intervals of a period equal to the source, from the earliest on. */
final class RollupPass {
  private final Run run;
  private final RollupDocument documents;
  private final IntervalStore store;
  private final Tickets tickets;
  private final List<RawWrite> deletions = new ArrayList<>();

  RollupPass(Run run, RollupDocument documents) {
    this.run = run;
    this.documents = documents;
    this.store = new IntervalStore(run, documents);
    this.tickets = new Tickets(run);
  }

  /**
   * Writes a period's groups, and notes what else its intervals hold, for {@link #removeLeftovers}.
   *
   * @param mayDrop whether an interval goes if the source has nothing in it
   * @param finished is told each moment before which all is written and searchable
   */
  void cover(
      @Nullable Instant from,
      Instant until,
      Predicate<Instant> mayDrop,
      Consumer<Instant> finished) {
    GroupPages pages =
        GroupPages.of(
            run,
            List.of(Filters.between(run.plan().time().source(), from, until)),
            documents.metrics());
    Set<Instant> inSource = new HashSet<>();
    Predicate<Instant> mayLose = interval -> inSource.contains(interval) || mayDrop.test(interval);
    Instant open = from;
    long openedUnder = tickets.current();
    while (pages.hasNext()) {
      long ticket = tickets.current();
      List<Group> page = run.counted(pages.next());
      if (page.isEmpty()) {
        break;
      }
      write(pages, page, ticket);
      page.forEach(group -> inSource.add(interval(group)));
      // The page's last interval may go on in the next.
      Instant last = interval(page.get(page.size() - 1));
      if (pages.hasNext() && (open == null || last.isAfter(open))) {
        close(open, last, openedUnder, mayLose);
        finished.accept(last);
        inSource.retainAll(Set.of(last));
        open = last;
        openedUnder = ticket;
      }
    }
    close(open, until, openedUnder, mayLose);
    finished.accept(until);
  }

  void removeLeftovers() {
    if (!deletions.isEmpty()) {
      run.write(deletions);
      deletions.clear();
      run.refresh();
    }
  }

  private void write(GroupPages pages, List<Group> page, long ticket) {
    IntervalStore.Outcome outcome = store.write(page, ticket);
    run.report();
    boolean isShared = tickets.renew();
    if (outcome.metLater() && !isShared) {
      throw new IllegalStateException(
          run.plan().index()
              + " has documents of "
              + run.plan().id()
              + " with versions from another index, which cannot be replaced. Copy it again without version_type");
    }
    // A runner that came later may have found a group gone, and then has left no document to say
    // so.
    if (isShared) {
      pages
          .vanished(outcome.added())
          .forEach(group -> deletions.add(store.deletion(group, tickets.current())));
    }
  }

  private void close(
      @Nullable Instant from, Instant until, long ticket, Predicate<Instant> mayLose) {
    run.refresh();
    deletions.addAll(store.leftovers(from, until, ticket, mayLose));
  }

  static Instant interval(Group group) {
    return Instant.ofEpochMilli(Long.parseLong(group.key().get(0)));
  }
}
