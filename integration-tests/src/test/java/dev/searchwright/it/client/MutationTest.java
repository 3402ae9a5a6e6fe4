package dev.searchwright.it.client;

import static dev.searchwright.fixtures.client.NoteFields.NOTE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.searchwright.SearchException;
import dev.searchwright.client.BulkOptions;
import dev.searchwright.client.SearchClient;
import dev.searchwright.client.Transport.Response;
import dev.searchwright.client.Update;
import dev.searchwright.fixtures.client.FaultProxy;
import dev.searchwright.fixtures.client.Note;
import dev.searchwright.fixtures.client.Replay;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.search.Index;
import dev.searchwright.search.Search;
import dev.searchwright.search.SearchResult;
import dev.searchwright.value.CalendarInterval;
import dev.searchwright.value.GeoPoint;
import dev.searchwright.value.Range;
import java.io.ByteArrayInputStream;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Records an engine's replies to each operation, and plays them back with seeded damage. */
class MutationTest {
  private static final int ROUNDS = 400;
  private static final Pattern TOKEN = Pattern.compile("\"(?:[^\"\\\\]++|\\\\.)*+\"|[\\w.+-]+|\\S");
  private static final List<String> VALUES =
      List.of(
          "null",
          "true",
          "-1",
          "0.5",
          "1e999",
          "99999999999999999999",
          "9223372036854775807",
          "\"\"",
          "\"x\"",
          "\"NaN\"",
          "[]",
          "[null]",
          "[[]]",
          "{}",
          "{\"a\":{}}");

  @EngineTest
  void aDamagedReplyGivesAResultOrASearchException(Engine engine) {
    Index<Note> notes = Fixtures.create(engine, NOTE);
    Random random = new Random(6);
    int results = 0;
    int failures = 0;
    for (Consumer<SearchClient> operation : operations(engine, notes)) {
      List<Response> real = record(engine, operation);
      for (int round = 0; round < ROUNDS; round++) {
        List<Response> replies = new ArrayList<>(real);
        int victim = random.nextInt(real.size());
        replies.set(victim, damage(real.get(victim), random));
        Iterator<Response> next = replies.iterator();
        try (SearchClient client =
            Replay.builder(request -> next.hasNext() ? next.next() : real.get(real.size() - 1))
                .dialect(engine.client().dialect())
                .build()) {
          operation.accept(client);
          results++;
        } catch (SearchException expected) {
          failures++;
        } catch (RuntimeException e) {
          throw new AssertionError(new String(replies.get(victim).body(), UTF_8), e);
        }
      }
    }
    assertThat(results).isGreaterThan(ROUNDS);
    assertThat(failures).isGreaterThan(ROUNDS);
  }

  @EngineTest
  void soDoesOneThatAnotherClientFetched(Engine engine) {
    Index<Note> notes = engine.add(Fixtures.create(engine, NOTE), List.of(full("a"), full("b")));
    Response real = record(engine, client -> client.search(Rich.search(notes))).get(0);
    Random random = new Random(7);
    int failures = 0;
    for (int round = 0; round < 10 * ROUNDS; round++) {
      byte[] reply = damage(real, random).body();
      try {
        Rich.use(Rich.search(notes).read(new ByteArrayInputStream(reply)));
      } catch (SearchException expected) {
        failures++;
      } catch (RuntimeException e) {
        throw new AssertionError(new String(reply, UTF_8), e);
      }
    }
    assertThat(failures).isBetween(ROUNDS, 9 * ROUNDS);
  }

  /** A search with several kinds of result, and a caller that looks at all of them. */
  private static final class Rich {
    static Search<Note> search(Index<Note> notes) {
      return notes
          .search()
          .where(NOTE.text.match("fox"))
          .aggregate(
              NOTE.tags.terms().with(NOTE.rank.avg()),
              NOTE.due.dateHistogram(CalendarInterval.DAY));
    }

    static void use(SearchResult<Note> result) {
      List<Object> seen =
          new ArrayList<>(List.of(result.documents(), result.total(), result.took()));
      result.hits().forEach(hit -> seen.add(hit.id() + hit.score()));
      result
          .get(NOTE.tags.terms().with(NOTE.rank.avg()))
          .buckets()
          .forEach(bucket -> seen.add(bucket.key() + bucket.get(NOTE.rank.avg())));
      result
          .get(NOTE.due.dateHistogram(CalendarInterval.DAY))
          .buckets()
          .forEach(bucket -> seen.add(bucket.key()));
      assertThat(seen).doesNotContainNull();
    }
  }

  private static Note full(String id) {
    Note.Person ann = new Note.Person("Ann", "DE");
    return new Note(
        id,
        1,
        "fox",
        List.of("x", "y"),
        ann,
        List.of(ann),
        LocalDateTime.of(2026, 1, 2, 3, 4),
        new GeoPoint(1, 2),
        Range.gte(3),
        "h");
  }

  private static List<Consumer<SearchClient>> operations(Engine engine, Index<Note> notes) {
    Index<Note> other = NOTE.index(engine.newIndexName("client"));
    Index<Note> alias = NOTE.index(engine.newIndexName("alias"));
    Search<Note> search = Rich.search(notes);
    return List.of(
        client -> client.index(notes, full("a")),
        client -> client.bulk(notes, List.of(full("b"), full("c"), full("d"))),
        client ->
            client.bulk(notes, List.of(full("a"), full("e")), BulkOptions.of(NOTE).createOnly()),
        client -> client.update(notes, "a", Update.of(NOTE).set(NOTE.rank, 2)),
        client -> client.refresh(notes),
        client -> client.getVersioned(notes, "a"),
        client -> client.exists(notes, "absent"),
        client -> client.multiGet(notes, List.of("a", "absent", "b")),
        client -> client.count(search),
        client -> Rich.use(client.search(search)),
        client -> Rich.use(client.multiSearch(other.search(), search).get(search)),
        client -> client.stream(search.size(3)).forEach(note -> {}),
        client -> client.search(other.search()),
        client -> client.delete(notes, "a"),
        client -> client.deleteByQuery(notes, NOTE.rank.gte(0)),
        client -> client.createIndex(other),
        client -> client.indexExists(other),
        client -> client.verify(other),
        client -> client.updateMapping(other),
        client -> client.switchAlias(alias, other),
        client -> client.deleteIndex(other));
  }

  private static List<Response> record(Engine engine, Consumer<SearchClient> operation) {
    List<Response> replies = new java.util.concurrent.CopyOnWriteArrayList<>();
    try (FaultProxy proxy =
            new FaultProxy(
                engine.uri(),
                exchange -> {
                  replies.add(exchange.forward());
                  exchange.send(replies.get(replies.size() - 1));
                });
        SearchClient client =
            SearchClient.builder(proxy.uri()).dialect(engine.client().dialect()).build()) {
      operation.accept(client);
    } catch (SearchException refusal) {
      // Refusals are real replies too.
    }
    return replies;
  }

  private static Response damage(Response reply, Random random) {
    byte[] body = reply.body().clone();
    int kind = random.nextInt(10);
    if (kind == 0) {
      body = Arrays.copyOf(body, random.nextInt(body.length));
    } else if (kind == 1) {
      body[random.nextInt(body.length)] = (byte) random.nextInt(256);
    } else if (kind > 2) {
      body = replaceToken(new String(body, UTF_8), random).getBytes(UTF_8);
    }
    return new Response(
        kind == 2 ? 100 + random.nextInt(500) : reply.status(), reply.headers(), body);
  }

  /** Mostly keeps the JSON well-formed: a name becomes another, and a whole value any value. */
  private static String replaceToken(String json, Random random) {
    List<MatchResult> tokens =
        TOKEN.matcher(json).results().filter(token -> !token.group().matches("[:,]")).toList();
    int first = random.nextInt(tokens.size());
    int last = first;
    for (int depth = 0; (depth += nesting(tokens.get(last).group())) > 0; ) {
      last++;
    }
    int end = tokens.get(last).end();
    boolean name = json.startsWith(":", end);
    String replacement =
        name
            ? tokens.get(random.nextInt(tokens.size())).group()
            : VALUES.get(random.nextInt(VALUES.size()));
    return json.substring(0, tokens.get(first).start())
        + (name && !replacement.startsWith("\"") ? "\"x\"" : replacement)
        + json.substring(end);
  }

  private static int nesting(String token) {
    return token.matches("[{\\[]") ? 1 : token.matches("[}\\]]") ? -1 : 0;
  }
}
