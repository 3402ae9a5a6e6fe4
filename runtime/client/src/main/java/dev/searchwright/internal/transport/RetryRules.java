package dev.searchwright.internal.transport;

import dev.searchwright.SearchException;
import dev.searchwright.internal.http.Call;
import dev.searchwright.internal.http.Call.Effect;
import java.io.IOException;
import java.lang.System.Logger.Level;
import java.net.ConnectException;
import java.net.UnknownHostException;
import java.net.http.HttpTimeoutException;
import java.time.Instant;
import java.util.function.Predicate;
import javax.net.ssl.SSLHandshakeException;

/**
 * Judges the failed attempts of one request. Each method returns when it is time for the next
 * attempt, and throws the failure if there is to be none.
 */
final class RetryRules {
  private final Nodes nodes;
  private final Backoff backoff;
  private final Call call;
  private final Predicate<SearchException> callerCures;
  private final boolean repeatable;
  private boolean credentialsMayChange;
  private int failures;
  private int hopelessFailures;
  private int staleConnections;
  private boolean inDoubt;

  RetryRules(Connection connection, Call call, Predicate<SearchException> callerCures) {
    this.nodes = connection.nodes;
    this.backoff = connection.backoff();
    this.call = call;
    this.callerCures = callerCures;
    this.repeatable = call.effect == Effect.READ || call.effect == Effect.IDEMPOTENT;
    this.credentialsMayChange = connection.credentials.mayChange();
  }

  /** Notes that an attempt may have been applied although no answer to it was read. */
  void doubt() {
    inDoubt = true;
  }

  boolean inDoubt() {
    return inDoubt;
  }

  void refused(int node, SearchException refusal, String retryAfter) throws InterruptedException {
    int status = refusal.status();
    boolean unavailable = status >= 502 && status <= 504;
    nodes.report(node, !unavailable);
    // A proxy's 5xx says nothing of the engine, whose own may come after the primary has written.
    inDoubt |=
        status >= 500 || (call.effect == Effect.STEPWISE && (status == 400 || status == 429));
    if (status == 401 && credentialsMayChange) {
      // They may have expired on the way.
      credentialsMayChange = false;
      return;
    }
    boolean forNow = status == 429 || (status == 403 && Refusals.isWriteBlock(refusal.toString()));
    boolean safe = forNow ? call.effect != Effect.STEPWISE : unavailable && repeatable;
    retryIf(safe && !callerCures.test(refusal), refusal, retryAfter);
  }

  void broken(int node, IOException failure) throws InterruptedException {
    if (failure instanceof StaleConnectionException stale) {
      // The next attempt at this node is on a new connection, so this one does not count.
      if (repeatable && ++staleConnections <= nodes.size()) {
        inDoubt = true;
      } else {
        broken(node, stale.failure());
      }
      return;
    }
    nodes.report(node, false);
    boolean handshake = failure instanceof SSLHandshakeException;
    boolean timeout = failure instanceof HttpTimeoutException;
    boolean sent =
        !(handshake
            || failure instanceof ConnectException
            || failure instanceof UnknownHostException);
    inDoubt |= sent;
    // Waiting cures neither a slow request nor a bad certificate, but another node may.
    boolean hopeless = (handshake || timeout) && ++hopelessFailures >= nodes.size();
    String what =
        handshake
            ? " failed in the TLS handshake"
            : timeout ? " timed out" : sent ? " broke off" : " could not connect";
    String advice =
        handshake
            ? ". Give the cluster's CA to trust(), use a host name that its certificate has, and set clientCertificate() if it asks for one"
            : "";
    retryIf(
        (!sent || repeatable) && !hopeless,
        new SearchException(
            call + " to " + nodes.base(node) + what + ": " + failure + advice, failure),
        "");
  }

  /** Each node gets one attempt before the retries are counted, and those follow a pause. */
  private void retryIf(boolean allowed, SearchException failure, String retryAfter)
      throws InterruptedException {
    int retry = ++failures - nodes.size();
    if (!allowed || retry >= backoff.retries()) {
      throw failure;
    }
    Connection.LOG.log(Level.DEBUG, "Trying again: " + failure.getMessage());
    if (retry >= 0 || failure.status() / 100 == 4) {
      Thread.sleep(backoff.pauseMillis(Math.max(0, retry), retryAfter, Instant.now()));
    }
  }
}
