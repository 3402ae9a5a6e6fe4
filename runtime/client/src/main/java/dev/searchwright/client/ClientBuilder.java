package dev.searchwright.client;

import dev.searchwright.Dialect;
import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.base.Durations;
import dev.searchwright.internal.json.Json;
import dev.searchwright.search.DocumentMapper;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.net.ssl.SSLContext;
import org.jspecify.annotations.Nullable;

/**
 * The settings of a {@link SearchClient}. Get one from {@link SearchClient#builder}. Each method
 * changes this builder and returns it.
 */
public final class ClientBuilder {
  private static final Set<String> OWN_HEADERS =
      Set.of(
          "accept",
          "accept-encoding",
          "connection",
          "content-encoding",
          "content-length",
          "content-type",
          "expect",
          "host",
          "transfer-encoding",
          "upgrade");

  final List<String> nodes = new ArrayList<>();
  final Map<String, String> headers = new HashMap<>();
  final List<String> secrets = new ArrayList<>();
  Duration timeout = Duration.ofSeconds(60);
  Duration connectTimeout = Duration.ofSeconds(5);
  int retries = 5;
  Duration firstPause = Duration.ofMillis(100);
  int maxReplyBytes = 256 << 20;
  int maxReplyDepth = Json.MAX_DEPTH;
  String keepAlive = "5m";
  boolean gzip;
  DocumentMapper mapper = DocumentMapper.defaults();
  @Nullable Dialect dialect;
  @Nullable SSLContext tls;
  @Nullable Transport transport;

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
    Checks.that(
        !Checks.notBlank(user, "The user").contains(":"), "The user", "must not have a colon");
    secret(Checks.present(password, "The password"));
    byte[] pair = (user + ":" + password).getBytes(StandardCharsets.UTF_8);
    return authorization("Basic ", Base64.getEncoder().encodeToString(pair));
  }

  /** Authenticates with an Elasticsearch API key, in the form that it calls {@code encoded}. */
  public ClientBuilder apiKey(String encodedKey) {
    return authorization("ApiKey ", Checks.notBlank(encodedKey, "The API key"));
  }

  /** Authenticates with a bearer token. */
  public ClientBuilder bearerToken(String token) {
    return authorization("Bearer ", Checks.notBlank(token, "The token"));
  }

  private ClientBuilder authorization(String scheme, String credentials) {
    return header("Authorization", scheme + credentials);
  }

  /** Sends a header with each request. Its value is kept out of messages, as credentials are. */
  public ClientBuilder header(String name, String value) {
    String key = Checks.present(name, "A header's name").toLowerCase(Locale.ROOT);
    Checks.that(
        key.matches("[\\w!#$%&'*+.^`|~-]+"),
        "A header's name",
        "must be an HTTP token, without a colon or space");
    Checks.that(!OWN_HEADERS.contains(key), "The header " + name, "is set by the client itself");
    Checks.that(
        Checks.present(value, "The header " + name).matches("[ -~]*"),
        "The header " + name,
        "must be printable ASCII, without a line break");
    headers.put(key, value);
    // What follows a scheme, as in "Bearer x", may be quoted without it.
    secret(value.substring(value.indexOf(' ') + 1));
    return this;
  }

  /** Remembers a value to hide, unless it is so short that it would blot out ordinary words. */
  private void secret(String value) {
    if (value.length() >= 4) {
      secrets.add(value);
    }
  }

  /** Trusts the certificate authorities in a PEM or DER file, and no others. */
  public ClientBuilder trust(Path certificates) {
    tls = Trust.in(certificates);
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

  private static Duration positive(Duration duration, String what) {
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

  /** Sets the dialect outright. It is needed only behind a proxy that drops reply headers. */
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

  /** Makes the client. No request is sent until one is needed. */
  public SearchClient build() {
    if (tls != null) {
      Checks.that(
          transport == null, "trust()", "has no effect on your own transport: set up TLS there");
      for (String node : nodes) {
        Checks.that(
            node.regionMatches(true, 0, "https:", 0, 6),
            "trust()",
            "needs every node's URI to start with https://");
      }
    }
    return new SearchClient(this);
  }
}
