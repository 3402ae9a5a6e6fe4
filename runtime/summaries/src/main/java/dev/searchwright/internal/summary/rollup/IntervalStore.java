package dev.searchwright.internal.summary.rollup;

import dev.searchwright.internal.base.Lists;
import dev.searchwright.internal.http.RawWrite;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.Json;
import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.internal.json.JsonObjects;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.summary.source.Filters;
import dev.searchwright.internal.summary.source.Group;
import dev.searchwright.internal.summary.source.Requests;
import dev.searchwright.internal.summary.source.Run;
import dev.searchwright.internal.summary.store.Writes;
import java.time.Instant;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Writes and removes a rollup's documents. Each has its ticket as its version, so the engine itself
 * keeps a later calculation from being replaced.
 */
final class IntervalStore {
  /** Above any version that the engine has counted up to for a document without a ticket. */
  private static final long FIRST_VERSION = 1L << 40;

  private final Run run;
  private final RollupDocument documents;

  /** What became of a page. */
  record Outcome(List<Group> added, boolean metLater) {}

  private record Stored(String id, Instant interval, long version, long sequence) {}

  IntervalStore(Run run, RollupDocument documents) {
    this.run = run;
    this.documents = documents;
  }

  Outcome write(List<Group> page, long ticket) {
    int[] statuses =
        run.write(
            Lists.map(
                page,
                group -> Writes.index(documents.id(group), under(ticket), documents.json(group))));
    return new Outcome(
        IntStream.range(0, statuses.length)
            .filter(i -> statuses[i] == Writes.CREATED)
            .mapToObj(page::get)
            .toList(),
        Arrays.stream(statuses).anyMatch(status -> status == Writes.CONFLICT));
  }

  RawWrite deletion(Group group, long ticket) {
    return Writes.delete(documents.id(group), under(ticket));
  }

  /** The deletions of what a period has from before a ticket, in the intervals that may lose it. */
  List<RawWrite> leftovers(
      @Nullable Instant from, Instant until, long ticket, Predicate<Instant> mayLose) {
    Set<String> ids = new LinkedHashSet<>();
    Map<Instant, Boolean> verdicts = new HashMap<>();
    List<Stored> page = List.of();
    do {
      // Shards share sequence numbers, so a page starts with the last number of the one before.
      page =
          list(
              documents.between(from, until),
              page.isEmpty() ? 0 : page.get(page.size() - 1).sequence);
      page.stream()
          .filter(
              stored ->
                  stored.version < FIRST_VERSION + ticket
                      && verdicts.computeIfAbsent(stored.interval, mayLose::test))
          .forEach(stored -> ids.add(stored.id));
    } while (page.size() == Writes.BATCH);
    return Lists.map(ids, id -> Writes.delete(id, under(ticket)));
  }

  private List<Stored> list(Fragment filter, long firstSequence) {
    Options time = Options.NONE.with("field", documents.timePath()).with("format", "epoch_millis");
    Options search =
        Options.NONE
            .with("size", Writes.BATCH)
            .with(
                "query",
                Filters.allOf(
                    filter, Filters.range("_seq_no", Options.NONE.with("gte", firstSequence))))
            .with("sort", "_seq_no")
            .with("version", true)
            .with("seq_no_primary_term", true)
            .with("docvalue_fields", Fragment.array(List.of(Fragment.of(time))));
    return Requests.hits(
        run.sender(),
        run.plan().index(),
        search,
        in -> {
          Map<String, String> hit = JsonObjects.of(in);
          String start =
              Json.read(hit.getOrDefault("fields", "{}"))
                  .answers(documents.timePath(), 1, JsonIn::text)
                  .get(0);
          return new Stored(
              JsonObjects.text(hit, "_id"),
              Instant.ofEpochMilli(Long.parseLong(start)),
              Long.parseLong(JsonObjects.text(hit, "_version")),
              Long.parseLong(JsonObjects.text(hit, "_seq_no")));
        });
  }

  private static Options under(long ticket) {
    return Options.NONE
        .with("version", FIRST_VERSION + ticket)
        .with("version_type", "external_gte");
  }
}
