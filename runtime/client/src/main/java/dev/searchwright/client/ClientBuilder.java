package dev.searchwright.client;

import dev.searchwright.Dialect;
import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.base.Durations;
import dev.searchwright.internal.json.Json;
import dev.searchwright.internal.tls.Identity;
import dev.searchwright.internal.tls.Tls;
import dev.searchwright.internal.tls.Trust;
import dev.searchwright.internal.transport.Backoff;
import dev.searchwright.internal.transport.Connection;
import dev.searchwright.internal.transport.Credentials;
import dev.searchwright.internal.transport.JdkCarrier;
import dev.searchwright.internal.transport.Nodes;
import dev.searchwright.internal.transport.Receipt;
import dev.searchwright.internal.transport.Wire;
import dev.searchwright.search.DocumentMapper;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.net.ssl.KeyManager;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManager;
import org.jspecify.annotations.Nullable;

/**
 * The settings of a {@link SearchClient}. Get one from {@link SearchClient#builder}. Each method
 * changes this builder and returns it.
 *
 * <pre>{@code
 * SearchClient client = SearchClient.builder(node).trust(caFile).apiKey(key).build();
 * }</pre>
 */
public final class ClientBuilder {
  private final List<String> nodes = new ArrayList<>();
  private Credentials credentials = Credentials.NONE;
  private Duration timeout = Duration.ofSeconds(60);
  private Duration connectTimeout = Duration.ofSeconds(5);
  private int retries = 5;
  private Duration firstPause = Duration.ofMillis(100);
  private Duration maxRetryAfter = Duration.ofSeconds(30);
  private int maxReplyBytes = 256 << 20;
  private int maxReplyDepth = Json.MAX_DEPTH;
  private String keepAlive = "5m";
  private boolean gzip;
  private DocumentMapper mapper = DocumentMapper.defaults();
  private @Nullable Dialect dialect;
  private TrustManager @Nullable [] trust;
  private KeyManager @Nullable [] identity;
  private @Nullable SSLContext sslContext;
  private final List<Supplier<Consumer<Receipt>>> listeners = new ArrayList<>();
  private @Nullable Transport transport;

  ClientBuilder(List<URI> uris) {
    Checks.that(!uris.isEmpty(), "A client", "needs the URI of at least one node");
    for (URI uri : uris) {
      nodes.add(Nodes.base(uri));
      Checks.that(
          Objects.equals(uri.getUserInfo(), uris.get(0).getUserInfo()),
          "The URIs of all nodes",
          "must have the same user and password, or none");
    }
    String userInfo = uris.get(0).getUserInfo();
    if (userInfo != null) {
      String[] parts = userInfo.split(":", 2);
      basicAuth(parts[0], parts.length > 1 ? parts[1] : "");
    }
  }

  /** Authenticates with a user name and password. */
  public ClientBuilder basicAuth(String user, String password) {
    credentials = credentials.withPassword(user, password);
    return this;
  }

  /** Authenticates with an Elasticsearch API key, in the form that it calls {@code encoded}. */
  public ClientBuilder apiKey(String encodedKey) {
    return header("Authorization", "ApiKey " + Checks.notBlank(encodedKey, "The API key"));
  }

  /** Authenticates with a bearer token. */
  public ClientBuilder bearerToken(String token) {
    return header("Authorization", "Bearer " + Checks.notBlank(token, "The token"));
  }

  /**
   * Authenticates with credentials that change, as in {@code () -> "Bearer " + tokens.current()}.
   * The function gives the whole {@code Authorization} header. Many threads call it, before each
   * attempt, so it should keep a token until that is about to expire. After a 401, a request is
   * sent once more.
   */
  public ClientBuilder authorization(Supplier<String> header) {
    credentials = credentials.withAuthorization(Checks.present(header, "The authorization"));
    return this;
  }

  /**
   * Signs each attempt, as Amazon's services require. The function sees the request exactly as it
   * will be sent, and returns the headers to add. Many threads call it.
   */
  public ClientBuilder signer(Function<Transport.Request, Map<String, String>> headers) {
    credentials =
        credentials.withSigner(Checks.present(headers, "The signer").compose(Transports::request));
    return this;
  }

  /** Sends a header with each request. Its value is kept out of messages, as credentials are. */
  public ClientBuilder header(String name, String value) {
    credentials = credentials.withHeader(name, value);
    return this;
  }

  /** Trusts the certificate authorities in a PEM or DER file, and no others. */
  public ClientBuilder trust(Path certificates) {
    trust = Trust.in(certificates);
    return this;
  }

  /** Shows the server the certificate in a PKCS#12 or Java key store. */
  public ClientBuilder clientCertificate(Path keyStore, String password) {
    identity = Identity.inStore(keyStore, password);
    return this;
  }

  /**
   * Shows the server a certificate from PEM files, which may be the same. The key is not encrypted.
   */
  public ClientBuilder clientCertificate(Path certificate, Path key) {
    identity = Identity.inFiles(certificate, key);
    return this;
  }

  /**
   * Uses your own TLS settings in place of {@code trust} and {@code clientCertificate}. The host
   * name is still verified.
   */
  public ClientBuilder sslContext(SSLContext context) {
    sslContext = Checks.present(context, "The SSLContext");
    return this;
  }

  /** Limits each attempt, from its start to the last byte of the reply; 60 seconds by default. */
  public ClientBuilder timeout(Duration limit) {
    timeout = positive(limit, "timeout");
    return this;
  }

  /** Limits the wait for a connection; 5 seconds by default. */
  public ClientBuilder connectTimeout(Duration limit) {
    connectTimeout = positive(limit, "connectTimeout");
    return this;
  }

  /**
   * Sets how often a request is repeated once each node has been tried, where that is safe. The
   * pause doubles each time, up to 10 seconds. By default there are 5 retries, from 100 ms.
   */
  public ClientBuilder retries(int retries, Duration firstPause) {
    this.firstPause = positive(firstPause, "firstPause");
    this.retries = Checks.atLeast(0, retries, "retries");
    return this;
  }

  /**
   * Sets how long a stream may take over one page before its snapshot expires; 5 minutes by
   * default.
   */
  public ClientBuilder streamKeepAlive(Duration limit) {
    keepAlive = Durations.text(limit, "streamKeepAlive");
    return this;
  }

  /** Limits the pause that a reply's {@code Retry-After} can ask for; 30 seconds by default. */
  public ClientBuilder maxRetryAfter(Duration limit) {
    maxRetryAfter = positive(limit, "maxRetryAfter");
    return this;
  }

  static Duration positive(Duration duration, String what) {
    Checks.that(
        Checks.present(duration, what).compareTo(Duration.ofMillis(1)) >= 0
            && duration.toDays() <= 365,
        what,
        "must be from a millisecond to a year");
    return duration;
  }

  /** Compresses requests, and asks for compressed replies. */
  public ClientBuilder gzip() {
    gzip = true;
    return this;
  }

  /** Refuses a reply of more bytes than this, once uncompressed; 256 MiB by default. */
  public ClientBuilder maxReplyBytes(int bytes) {
    maxReplyBytes = Math.min(Checks.atLeast(1, bytes, "maxReplyBytes"), Integer.MAX_VALUE - 16);
    return this;
  }

  /** Refuses a reply whose JSON nests deeper than this; 1,000 by default. */
  public ClientBuilder maxReplyDepth(int levels) {
    maxReplyDepth = Checks.atLeast(1, levels, "maxReplyDepth");
    return this;
  }

  /**
   * Sets the dialect outright. It is needed behind a proxy that drops reply headers, and on
   * Amazon's serverless service.
   */
  public ClientBuilder dialect(Dialect known) {
    dialect = Checks.present(known, "The dialect");
    return this;
  }

  /** Writes and reads documents with your own mapper. */
  public ClientBuilder mapper(DocumentMapper documents) {
    mapper = Checks.present(documents, "The mapper");
    return this;
  }

  /** Sends through your own transport, which then sees to TLS and connections, and stays open. */
  public ClientBuilder transport(Transport own) {
    transport = Checks.present(own, "The transport");
    return this;
  }

  /**
   * Tells a listener of each request when it has ended, on the thread that sent it. Each call adds
   * a listener. What one throws is logged.
   */
  public ClientBuilder onRequest(Consumer<RequestEvent> observer) {
    Checks.present(observer, "The listener");
    return onRequestStart(() -> observer);
  }

  /**
   * As {@link #onRequest}, for a tracer that cannot date a span back. The function is called when a
   * request starts, and the listener that it gives when that request has ended, on the same thread.
   */
  public ClientBuilder onRequestStart(Supplier<Consumer<RequestEvent>> starter) {
    Checks.present(starter, "The listener");
    listeners.add(
        () -> {
          Consumer<RequestEvent> observer = starter.get();
          return receipt -> observer.accept(RequestEvent.of(receipt));
        });
    return this;
  }

  /** Makes the client. No request is sent until one is needed. */
  public SearchClient build() {
    SSLContext tls = tls();
    Connection connection =
        new Connection(
            new Nodes(nodes),
            new Wire(timeout, gzip, maxReplyBytes, maxReplyDepth),
            transport == null
                ? new JdkCarrier(connectTimeout, tls, allStartWith("http:"))
                : Transports.carrier(transport),
            credentials,
            new Backoff(retries, firstPause, maxRetryAfter),
            dialect,
            mapper,
            listeners);
    return new SearchClient(connection, mapper, keepAlive);
  }

  private boolean allStartWith(String scheme) {
    return nodes.stream().allMatch(node -> node.regionMatches(true, 0, scheme, 0, scheme.length()));
  }

  /** The TLS settings, unless they are the JVM's. Those that would have no effect are refused. */
  private @Nullable SSLContext tls() {
    boolean files = trust != null || identity != null;
    if (!files && sslContext == null) {
      return null;
    }
    String setting = trust != null ? "trust()" : files ? "clientCertificate()" : "sslContext()";
    Checks.that(
        !files || sslContext == null,
        setting,
        "has no effect beside sslContext(): set it up in that context");
    Checks.that(
        transport == null, setting, "has no effect on your own transport: set up TLS there");
    Checks.that(allStartWith("https:"), setting, "needs every node's URI to start with https://");
    return files ? Tls.context(identity, trust) : sslContext;
  }
}
