package dev.searchwright.internal.transport;

import dev.searchwright.SearchException;
import dev.searchwright.internal.tls.DeferredContext;
import java.io.IOException;
import java.net.ConnectException;
import java.net.http.HttpClient;
import java.net.http.HttpConnectTimeoutException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpTimeoutException;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLHandshakeException;
import javax.net.ssl.SSLParameters;
import org.jspecify.annotations.Nullable;

/**
 * The default transport, on the JDK's client. A firewall or a restart ends all idle connections at
 * once, and unseen. So when one turns out to be dead the others are given up, which takes a new
 * client, as the JDK's has no way to empty its pool.
 */
public final class JdkCarrier implements Carrier {
  private final HttpClient.Builder settings;
  private volatile Pool pool;

  /** A client, and at most how many idle connections it has to each node. */
  private record Pool(HttpClient http, Map<String, AtomicInteger> idle) {
    Pool(HttpClient http) {
      this(http, new ConcurrentHashMap<>());
    }
  }

  /**
   * Makes a client without a connection.
   *
   * @param isPlain whether no node speaks TLS
   */
  public JdkCarrier(Duration connectTimeout, @Nullable SSLContext tls, boolean isPlain) {
    // Said outright, so that no system property can turn the check of host names off.
    SSLParameters verified = new SSLParameters();
    verified.setEndpointIdentificationAlgorithm("HTTPS");
    HttpClient.Builder builder =
        HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .followRedirects(HttpClient.Redirect.NEVER)
            .connectTimeout(connectTimeout)
            .sslParameters(verified);
    if (isPlain) {
      // Handing each step to another thread costs more than the step. With TLS it is needed: a
      // handshake may block, and the client's one thread for all sockets also keeps the timeouts.
      builder.executor(Runnable::run).sslContext(new DeferredContext());
    }
    this.settings = tls == null ? builder : builder.sslContext(tls);
    this.pool = new Pool(settings.build());
  }

  @Override
  public WireReply send(WireRequest request) throws IOException, InterruptedException {
    Pool used = pool;
    AtomicInteger idle =
        used.idle.computeIfAbsent(request.uri().getRawAuthority(), node -> new AtomicInteger());
    boolean reused = idle.getAndUpdate(count -> Math.max(0, count - 1)) > 0;
    try {
      WireReply reply = exchange(used.http, request);
      if (!reply.header("connection").equalsIgnoreCase("close")) {
        idle.incrementAndGet();
      }
      return reply;
    } catch (ConnectException | SSLHandshakeException onNewConnection) {
      idle.set(0);
      throw onNewConnection;
    } catch (IOException e) {
      if (!reused || e instanceof HttpTimeoutException) {
        throw e;
      }
      if (idle.get() > 0) {
        replace(used);
      }
      throw new StaleConnectionException(e);
    }
  }

  /** Other threads may still use the old client. The JDK ends it once nothing refers to it. */
  private synchronized void replace(Pool stale) {
    if (pool.equals(stale)) {
      pool = new Pool(settings.build());
    }
  }

  private static WireReply exchange(HttpClient http, WireRequest request)
      throws IOException, InterruptedException {
    long deadline = System.nanoTime() + request.timeout().toNanos();
    HttpRequest.Builder builder =
        HttpRequest.newBuilder(request.uri())
            .timeout(request.timeout())
            .method(
                request.method(),
                request.body().length == 0
                    ? HttpRequest.BodyPublishers.noBody()
                    : HttpRequest.BodyPublishers.ofByteArray(request.body()));
    request.headers().forEach(builder::header);
    BoundedBody body = new BoundedBody(request.maxReplyBytes());
    try {
      HttpResponse<BoundedBody> reply = http.send(builder.build(), head -> body);
      return new WireReply(reply.statusCode(), reply.headers().map(), body.await(deadline));
    } catch (HttpConnectTimeoutException e) {
      throw new ConnectException("No connection was made in time");
    } catch (IOException e) {
      if (e.getCause() instanceof SearchException tooLarge) {
        throw tooLarge;
      }
      throw e;
    } catch (IllegalArgumentException e) {
      // The JDK reports some malformed replies so, such as a Content-Length that is no number.
      throw new IOException(e);
    } finally {
      body.abandon();
    }
  }

  /** Frees the connections on Java 21 and later. Before that, only the garbage collector can. */
  @Override
  public void close() {
    if (pool.http instanceof AutoCloseable closeable) {
      try {
        closeable.close();
      } catch (Exception e) {
        throw new SearchException("Cannot close the HTTP client", e);
      }
    }
  }
}
