package dev.searchwright.client;

import dev.searchwright.SearchException;
import dev.searchwright.UnknownOutcomeException;
import dev.searchwright.internal.http.Call;
import dev.searchwright.internal.http.Call.Effect;
import dev.searchwright.internal.json.JsonIn;
import java.io.IOException;
import java.lang.System.Logger.Level;
import java.net.ConnectException;
import java.net.UnknownHostException;
import java.net.http.HttpTimeoutException;
import java.util.function.Function;
import javax.net.ssl.SSLHandshakeException;
import org.jspecify.annotations.Nullable;

/** Sends one request until it is answered, or may not be sent again. The retry rules are here. */
final class Delivery {
  private final Connection connection;
  private final Nodes nodes;
  private final Call call;
  private final boolean repeatable;
  private int attempts;
  private int hopelessAttempts;
  private boolean inDoubt;

  Delivery(Connection connection, Call call) {
    connection.requireOpen();
    this.connection = connection;
    this.nodes = connection.nodes;
    this.call = call;
    this.repeatable = call.effect == Effect.READ || call.effect == Effect.IDEMPOTENT;
  }

  <T> T send(Function<JsonIn, T> decoder) {
    try {
      byte[] answer = null;
      while (answer == null) {
        answer = attempt(nodes.next());
      }
      return decode(answer, decoder);
    } catch (InterruptedException e) {
      throw outcome(Connection.interrupted(call.toString(), e));
    } catch (SearchException e) {
      throw outcome(e);
    }
  }

  /** Whether an attempt may have been applied although no answer to it was read. */
  boolean inDoubt() {
    return inDoubt;
  }

  private SearchException outcome(SearchException failure) {
    return inDoubt && call.effect != Effect.READ ? new UnknownOutcomeException(failure) : failure;
  }

  private <T> T decode(byte[] answer, Function<JsonIn, T> decoder) {
    try {
      return connection.wire.decode(call, answer, decoder);
    } catch (SearchException e) {
      inDoubt = true;
      throw e;
    }
  }

  /** Returns the answer's body, or null once it is time for another attempt. */
  private byte @Nullable [] attempt(int node) throws InterruptedException {
    if (Thread.interrupted()) {
      throw new InterruptedException();
    }
    Transport.Request request = connection.wire.request(call, nodes.base(node));
    long start = System.nanoTime();
    Transport.Response reply;
    byte[] body;
    try {
      reply = connection.transport.send(request);
      body = connection.wire.body(reply);
    } catch (IOException e) {
      broken(node, e);
      return null;
    } catch (InterruptedException e) {
      inDoubt = true;
      throw e;
    } catch (RuntimeException e) {
      inDoubt = true;
      throw e instanceof SearchException known
          ? known
          : new SearchException(call + " failed in the transport: " + e, e);
    }
    if (Connection.LOG.isLoggable(Level.DEBUG)) {
      long millis = (System.nanoTime() - start) / 1_000_000;
      Connection.LOG.log(Level.DEBUG, request + ": " + reply + " in " + millis + " ms");
    }
    SearchException refusal = connection.wire.refusal(call, reply.status(), body);
    if (refusal != null) {
      refused(node, refusal);
      return null;
    }
    nodes.report(node, true);
    if (reply.status() / 100 == 2 && !Wire.isText(body)) {
      connection.learnDialect(reply);
    }
    return body;
  }

  private void refused(int node, SearchException refusal) throws InterruptedException {
    int status = refusal.status();
    boolean unavailable = status >= 502 && status <= 504;
    nodes.report(node, !unavailable);

    // A proxy's 5xx says nothing of the engine, whose own may come after the primary has written.
    inDoubt |=
        status >= 500 || (call.effect == Effect.STEPWISE && (status == 400 || status == 429));
    retryIf(status == 429 ? call.effect != Effect.STEPWISE : unavailable && repeatable, refusal);
  }

  private void broken(int node, IOException failure) throws InterruptedException {
    nodes.report(node, false);
    boolean handshake = failure instanceof SSLHandshakeException;
    boolean timeout = failure instanceof HttpTimeoutException;
    boolean sent =
        !(handshake
            || failure instanceof ConnectException
            || failure instanceof UnknownHostException);
    inDoubt |= sent;
    // Waiting cures neither a slow request nor a bad certificate, but another node may.
    boolean hopeless = (handshake || timeout) && ++hopelessAttempts >= nodes.size();
    String what =
        handshake
            ? " failed in the TLS handshake"
            : timeout ? " timed out" : sent ? " broke off" : " could not connect";
    String advice =
        handshake
            ? ". Give the cluster's CA to trust(), and use a host name that its certificate has"
            : "";
    retryIf(
        (!sent || repeatable) && !hopeless,
        new SearchException(
            call + " to " + nodes.base(node) + what + ": " + failure + advice, failure));
  }

  /** Each node gets one attempt before the retries are counted, and those follow a pause. */
  private void retryIf(boolean allowed, SearchException failure) throws InterruptedException {
    int retry = ++attempts - nodes.size();
    if (!allowed || retry >= connection.retries) {
      throw failure;
    }
    Connection.LOG.log(Level.DEBUG, "Trying again: " + failure.getMessage());
    if (retry >= 0 || failure.status() == 429) {
      connection.pause(Math.max(0, retry));
    }
  }
}
