package dev.searchwright.internal.searching;

import dev.searchwright.PartialResultException;
import dev.searchwright.SearchException;
import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.http.Call;
import dev.searchwright.internal.http.Call.Effect;
import dev.searchwright.internal.http.Interrupts;
import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.search.SearchParameters;
import dev.searchwright.internal.search.SearchSpec;
import dev.searchwright.internal.search.Searches;
import dev.searchwright.internal.transport.Connection;
import dev.searchwright.search.Search;
import dev.searchwright.search.SearchResult;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/** Runs several searches in one request, and sends again those that the engine was too busy for. */
public final class MultiSearch {
  /**
   * Takes a search's outcome at once, in place of any earlier one. The supplier throws its failure.
   */
  public interface Results {
    void add(Search<?> search, Supplier<SearchResult<?>> outcome);
  }

  /** A search, and the two lines that are sent for it. */
  @SuppressWarnings("ArrayRecordComponent") // It never leaves this class.
  private record Entry(Search<?> search, byte[] header, byte[] body) {}

  private final Connection connection;
  private final Searcher searcher;
  private final Results results;

  public MultiSearch(Connection connection, Searcher searcher, Results results) {
    this.connection = connection;
    this.searcher = searcher;
    this.results = results;
  }

  public void run(Collection<? extends Search<?>> searches) {
    List<Entry> together = new ArrayList<>();
    List<Search<?>> alone = new ArrayList<>();
    for (Search<?> search : Checks.present(searches, "The searches")) {
      SearchSpec<?> spec = searcher.checked(search);
      Options header = SearchParameters.header(spec);
      byte[] body = connection.bytes(spec);
      if (header == null) {
        alone.add(search);
      } else {
        together.add(new Entry(search, connection.bytes(header), body));
      }
    }
    if (!together.isEmpty()) {
      retry(send(together, true));
    }
    // These have a parameter that only a URL can carry.
    alone.forEach(search -> results.add(search, () -> searcher.search(search)));
  }

  private void retry(List<Entry> refused) {
    List<Entry> pending = refused;
    for (int retry = 0; !pending.isEmpty() && retry < connection.backoff().retries(); retry++) {
      try {
        connection.backoff().pause(retry);
        pending = send(pending, false);
      } catch (InterruptedException e) {
        throw Interrupts.failure("The multi-search", e);
      } catch (SearchException e) {
        if (Thread.currentThread().isInterrupted()) {
          throw e;
        }
        // The searches that were answered keep their results.
        pending.forEach(
            entry ->
                results.add(
                    entry.search,
                    () -> {
                      throw e;
                    }));
        return;
      }
    }
  }

  /** Hands over each outcome, and returns the searches that are worth another attempt. */
  private List<Entry> send(List<Entry> entries, boolean first) {
    Call call = call(entries);
    // Each answer is decoded apart, so that one that fails half-way leaves the others readable.
    List<String> answers =
        connection.send(call, in -> in.answers("responses", entries.size(), JsonIn::rawValue));
    List<Entry> refused = new ArrayList<>();
    for (int i = 0; i < entries.size(); i++) {
      Entry entry = entries.get(i);
      byte[] answer = answers.get(i).getBytes(StandardCharsets.UTF_8);
      results.add(
          entry.search,
          () -> {
            try {
              return connection.decode(call, answer, in -> searcher.read(entry.search, in));
            } catch (SearchException e) {
              boolean lostShards =
                  e instanceof PartialResultException
                      && first
                      && searcher.deservesSecondTry(Searches.spec(entry.search));
              if (lostShards || e.status() == 429 || e.status() == 503) {
                refused.add(entry);
              }
              throw e;
            }
          });
    }
    return refused;
  }

  private static Call call(List<Entry> entries) {
    ByteArrayOutputStream lines = new ByteArrayOutputStream();
    Set<String> indexes = new LinkedHashSet<>();
    for (Entry entry : entries) {
      indexes.add(entry.search.indexName());
      for (byte[] line : List.of(entry.header, entry.body)) {
        lines.writeBytes(line);
        lines.write('\n');
      }
    }
    return Call.of(Effect.READ, "POST", "_msearch")
        .about(String.join(",", indexes))
        .lines(lines.toByteArray());
  }
}
