package dev.searchwright.internal.transport;

import dev.searchwright.SearchException;
import dev.searchwright.UnknownOutcomeException;
import dev.searchwright.internal.http.Call;
import dev.searchwright.internal.http.Call.Effect;
import dev.searchwright.internal.http.Interrupts;
import dev.searchwright.internal.json.JsonIn;
import java.io.IOException;
import java.lang.System.Logger.Level;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Sends one request until it is answered, or {@link RetryRules} say that it may not go again. */
public final class Delivery {
  private final Connection connection;
  private final Call call;
  private final RetryRules rules;
  private Secrets secrets;
  private int attempts;
  private int status;

  public Delivery(Connection connection, Call call) {
    this(connection, call, refusal -> false);
  }

  /**
   * A delivery that ends at once on a refusal for which the caller has a better cure than a retry.
   */
  public Delivery(Connection connection, Call call, Predicate<SearchException> callerCures) {
    connection.requireOpen();
    this.connection = connection;
    this.call = call;
    this.rules = new RetryRules(connection, call, callerCures);
    this.secrets = connection.credentials.secrets();
  }

  public <T> T send(Function<JsonIn, T> decoder) {
    List<Consumer<Receipt>> listeners = announce();
    Instant start = Instant.now();
    long startNanos = System.nanoTime();
    SearchException failure = null;
    try {
      byte[] answer = null;
      while (answer == null) {
        answer = attempt(connection.nodes.next());
      }
      return decode(answer, decoder);
    } catch (InterruptedException e) {
      failure = outcome(Interrupts.failure(call.toString(), e));
      throw failure;
    } catch (SearchException e) {
      failure = outcome(e);
      throw failure;
    } finally {
      report(
          listeners,
          new Receipt(
              call,
              start,
              Duration.ofNanos(System.nanoTime() - startNanos),
              attempts,
              status,
              failure));
    }
  }

  /** Whether an attempt may have been applied although no answer to it was read. */
  public boolean inDoubt() {
    return rules.inDoubt();
  }

  /** What the reply may quote of the last attempt's credentials. */
  public Secrets secrets() {
    return secrets;
  }

  private SearchException outcome(SearchException failure) {
    return inDoubt() && call.effect != Effect.READ ? new UnknownOutcomeException(failure) : failure;
  }

  /** Tells of the start, and returns who is to be told of the end. */
  private List<Consumer<Receipt>> announce() {
    if (connection.listeners.isEmpty()) {
      return List.of();
    }
    List<Consumer<Receipt>> listeners = new ArrayList<>();
    for (Supplier<Consumer<Receipt>> starter : connection.listeners) {
      try {
        listeners.add(starter.get());
      } catch (RuntimeException e) {
        Connection.LOG.log(Level.WARNING, "A request listener failed on " + call, e);
      }
    }
    return listeners;
  }

  /** A listener's failure must not hide that a write was applied. */
  private void report(List<Consumer<Receipt>> listeners, Receipt receipt) {
    for (Consumer<Receipt> listener : listeners) {
      try {
        listener.accept(receipt);
      } catch (RuntimeException e) {
        Connection.LOG.log(Level.WARNING, "A request listener failed on " + call, e);
      }
    }
  }

  private <T> T decode(byte[] answer, Function<JsonIn, T> decoder) {
    try {
      return connection.wire.decode(call, answer, decoder, secrets);
    } catch (SearchException e) {
      rules.doubt();
      throw e;
    }
  }

  /** Returns the answer's body, or null once it is time for another attempt. */
  private byte @Nullable [] attempt(int node) throws InterruptedException {
    if (Thread.interrupted()) {
      throw new InterruptedException();
    }
    status = 0;
    Credentials.Authorized authorized =
        connection.authorize(call, connection.wire.request(call, connection.nodes.base(node)));
    secrets = authorized.secrets();
    attempts++;
    WireReply reply;
    byte[] body;
    try {
      reply = exchange(authorized.request());
      body = connection.wire.body(reply);
    } catch (IOException e) {
      rules.broken(node, e);
      return null;
    } catch (InterruptedException e) {
      rules.doubt();
      throw e;
    } catch (RuntimeException e) {
      rules.doubt();
      throw e instanceof SearchException known
          ? known
          : new SearchException(call + " failed in the transport: " + e, e);
    }
    status = reply.status();
    connection.probe.learn(reply, status / 100 == 2 && !Wire.isText(body));
    SearchException refusal = connection.wire.refusal(call, status, body, secrets);
    if (refusal != null) {
      rules.refused(node, refusal, reply.header("retry-after"));
      return null;
    }
    connection.nodes.report(node, true);
    return body;
  }

  private WireReply exchange(WireRequest request) throws IOException, InterruptedException {
    long start = System.nanoTime();
    WireReply reply = connection.carrier.send(request);
    if (Connection.LOG.isLoggable(Level.DEBUG)) {
      long millis = (System.nanoTime() - start) / 1_000_000;
      Connection.LOG.log(Level.DEBUG, request + ": " + reply + " in " + millis + " ms");
    }
    return reply;
  }
}
