package dev.searchwright.internal.summary.pivot;

import dev.searchwright.SearchException;
import dev.searchwright.internal.base.Lists;
import dev.searchwright.internal.http.Call;
import dev.searchwright.internal.http.RawWrite;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.Json;
import dev.searchwright.internal.json.JsonObjects;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.summary.plan.Column;
import dev.searchwright.internal.summary.plan.Digests;
import dev.searchwright.internal.summary.source.Group;
import dev.searchwright.internal.summary.source.Requests;
import dev.searchwright.internal.summary.source.Run;
import dev.searchwright.internal.summary.store.Writes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Writes and removes one job's rows. Each change is on condition that the row is as it was read, so
 * none touches another job's row or replaces a later calculation.
 *
 * <p>A row's id comes from its key. Where another job has that id, it comes from the job and the
 * key.
 */
final class RowStore {
  /**
   * Each conflict is another runner's progress, so only a row that cannot be read causes this many.
   */
  private static final int ATTEMPTS = 100;

  private final Run run;
  private final Owner owner;
  private final Records<?> records;
  private final List<Column> groups;

  /** What a group's two ids hold. The job's own rows come latest first. */
  private record Place(
      Group group, String freeId, @Nullable StoredRow unowned, List<StoredRow> own) {}

  RowStore(Run run, Owner owner, Records<?> records) {
    this.run = run;
    this.owner = owner;
    this.records = records;
    this.groups = run.plan().groups();
  }

  /**
   * Stores groups that were calculated under a ticket, and returns those that had no row of the
   * job's.
   */
  List<Group> write(List<Group> page, long ticket) {
    Set<Group> added = new LinkedHashSet<>();
    String mark = owner.json(ticket);
    change(
        page,
        place -> {
          if (!place.own.isEmpty() && owner.ticketIn(place.own.get(0).owner()) >= ticket) {
            return List.of();
          }
          Map<String, String> members = records.members(place.group);
          members.put(Owner.MEMBER, mark);
          String json = JsonObjects.json(members);
          if (place.own.isEmpty()) {
            added.add(place.group);
            return List.of(
                place.unowned == null
                    ? Writes.create(place.freeId, json)
                    : Writes.index(place.unowned.id(), place.unowned.unchanged(), json));
          }
          StoredRow row = place.own.get(0);
          return Lists.plus(
              Lists.map(place.own.subList(1, place.own.size()), StoredRow::deletion),
              Writes.index(row.id(), row.unchanged(), json));
        });
    return List.copyOf(added);
  }

  /** Removes the job's rows of groups that were found to be gone under a ticket. */
  void remove(List<Group> gone, long ticket) {
    change(
        gone,
        place ->
            place.own.stream()
                .filter(row -> owner.ticketIn(row.owner()) < ticket)
                .map(StoredRow::deletion)
                .toList());
  }

  /** Refreshes the destination, removes the rows that pass a filter, and returns how many. */
  long removeAll(Fragment filter) {
    Options search =
        Options.NONE
            .with("size", Writes.BATCH)
            .with("query", filter)
            .with("seq_no_primary_term", true);
    long removed = 0;
    while (true) {
      run.refresh();
      List<RawWrite> deletions =
          Requests.hits(
              run.sender(),
              run.plan().index(),
              search,
              hit -> StoredRow.read(hit).orElseThrow().deletion());
      if (deletions.isEmpty()) {
        return removed;
      }
      removed += Arrays.stream(run.write(deletions)).filter(status -> status / 100 == 2).count();
    }
  }

  /**
   * Makes the writes that each group's place calls for, and looks again at those that met a
   * conflict.
   */
  private void change(List<Group> all, Function<Place, List<RawWrite>> decision) {
    for (List<Group> batch : Writes.batches(all)) {
      List<Group> pending = batch;
      for (int attempt = 0; !pending.isEmpty(); attempt++) {
        if (attempt == ATTEMPTS) {
          throw new SearchException(
              "The row of the group "
                  + pending.get(0).key()
                  + " in "
                  + run.plan().index()
                  + " is never as it was read. Let the runner's user read all of that index");
        }
        List<RawWrite> writes = new ArrayList<>();
        List<Group> causes = new ArrayList<>();
        for (Place place : places(pending)) {
          for (RawWrite write : decision.apply(place)) {
            writes.add(write);
            causes.add(place.group);
          }
        }
        int[] statuses = run.write(writes);
        pending =
            IntStream.range(0, statuses.length)
                .filter(i -> statuses[i] == Writes.CONFLICT)
                .mapToObj(causes::get)
                .distinct()
                .toList();
      }
    }
  }

  private List<Place> places(List<Group> some) {
    List<String> ids = new ArrayList<>();
    for (Group group : some) {
      ids.add(Digests.id(List.of(), groups, group.key()));
      ids.add(Digests.id(List.of(owner.job()), groups, group.key()));
    }
    Call call =
        Call.of(Call.Effect.READ, "POST", run.plan().index(), "_mget")
            .param("_source_includes", Owner.MEMBER)
            .json(Json.bytes(JsonObjects.object("ids", Fragment.array(ids, Fragment::of)), null));
    List<Optional<StoredRow>> rows =
        run.sender().send(call, in -> in.answers("docs", ids.size(), StoredRow::read));
    List<Place> places = new ArrayList<>();
    for (int i = 0; i < some.size(); i++) {
      Optional<StoredRow> first = rows.get(2 * i);
      Optional<StoredRow> second = rows.get(2 * i + 1);
      List<StoredRow> own =
          Stream.concat(first.stream(), second.stream())
              .filter(row -> row.belongsTo(owner))
              .sorted(Comparator.comparingLong(row -> -owner.ticketIn(row.owner())))
              .toList();
      // A copy of the index that was made through the records has lost its owners.
      StoredRow unowned =
          first
              .filter(StoredRow::isUnowned)
              .or(() -> second.filter(StoredRow::isUnowned))
              .orElse(null);
      places.add(
          new Place(some.get(i), ids.get(first.isEmpty() ? 2 * i : 2 * i + 1), unowned, own));
    }
    return places;
  }
}
