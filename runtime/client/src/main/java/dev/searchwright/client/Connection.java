package dev.searchwright.client;

import dev.searchwright.Dialect;
import dev.searchwright.SearchException;
import dev.searchwright.internal.http.Call;
import dev.searchwright.internal.http.Call.Effect;
import dev.searchwright.internal.http.Sender;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.Json;
import dev.searchwright.internal.json.JsonIn;
import java.lang.System.Logger;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What all of a client's requests share: its nodes, transport, limits and dialect. */
final class Connection implements Sender {
  static final Logger LOG = System.getLogger("dev.searchwright.client");

  private static final long LONGEST_PAUSE_MILLIS = 10_000;

  final Nodes nodes;
  final Wire wire;
  final Transport transport;
  final int retries;
  private final long firstPauseMillis;
  private volatile @Nullable Dialect dialect;
  private volatile boolean closed;

  Connection(ClientBuilder settings) {
    this.nodes = new Nodes(settings.nodes);
    this.wire = new Wire(settings);
    this.transport =
        settings.transport != null
            ? settings.transport
            : new JdkTransport(settings.connectTimeout, settings.tls);
    this.retries = settings.retries;
    this.firstPauseMillis = settings.firstPause.toMillis();
    this.dialect = settings.dialect;
  }

  @Override
  public <T> T send(Call call, Function<JsonIn, T> decoder) {
    return new Delivery(this, call).send(decoder);
  }

  /** Elasticsearch names itself in a header of each success, and OpenSearch 2 sends nothing. */
  void learnDialect(Transport.Response reply) {
    if (dialect == null) {
      dialect =
          reply.header("x-elastic-product").isEmpty() ? Dialect.OPENSEARCH : Dialect.ELASTICSEARCH;
    }
  }

  @Override
  public Dialect dialect() {
    if (dialect == null) {
      ask();
    }
    return Objects.requireNonNull(dialect);
  }

  private void ask() {
    try {
      send(
          Call.of(Effect.READ, "GET", "_cluster", "health").param("local", "true"),
          JsonIn::skipObject);
    } catch (SearchException e) {
      if (e.status() != 403) {
        throw e;
      }
      askWithoutPrivileges();
    }
  }

  /**
   * A 403 has no telling header. Elasticsearch lets any user call this route, which OpenSearch
   * lacks.
   */
  private void askWithoutPrivileges() {
    try {
      send(Call.of(Effect.READ, "GET", "_security", "_authenticate"), JsonIn::skipObject);
    } catch (SearchException e) {
      if (e.status() != 400 && e.status() != 405) {
        throw new SearchException(
            "Cannot tell which engine this is: set dialect() on the client. " + e.getMessage(), e);
      }
      dialect = Dialect.OPENSEARCH;
    }
  }

  @Override
  public byte[] bytes(Fragment body) {
    Dialect known = dialect;
    try {
      return Json.bytes(body, known);
    } catch (IllegalStateException needsDialect) {
      if (known != null) {
        throw needsDialect;
      }
      return Json.bytes(body, dialect());
    }
  }

  /** Waits before a retry, counted from 0: half to all of a pause that doubles each time. */
  void pause(int retry) throws InterruptedException {
    long doubled = (long) Math.min(LONGEST_PAUSE_MILLIS, firstPauseMillis * Math.pow(2, retry));
    long full = Math.max(firstPauseMillis, doubled);
    Thread.sleep(ThreadLocalRandom.current().nextLong(full / 2, full + 1));
  }

  /** The failure for an interrupted wait. The thread stays interrupted. */
  static SearchException interrupted(String request, InterruptedException cause) {
    Thread.currentThread().interrupt();
    return new SearchException(request + " was interrupted", cause);
  }

  void requireOpen() {
    if (closed) {
      throw new IllegalStateException("The client is closed");
    }
  }

  void close() {
    closed = true;
    if (transport instanceof JdkTransport own) {
      own.close();
    }
  }
}
