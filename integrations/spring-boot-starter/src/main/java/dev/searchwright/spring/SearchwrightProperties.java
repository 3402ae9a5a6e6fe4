package dev.searchwright.spring;

import dev.searchwright.Dialect;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * The properties. An IDE shows the text of each, so it has no markup.
 *
 * @param uris Nodes of one cluster. Without them, the address, credentials and SSL bundle come from
 *     spring.elasticsearch, and the address is otherwise http://localhost:9200.
 * @param pathPrefix Path that goes before that of each request.
 * @param username User for basic authentication.
 * @param password Password for basic authentication.
 * @param apiKey Elasticsearch API key in its encoded form, in place of a user and password.
 * @param ssl Settings of TLS.
 * @param connectTimeout Longest wait for a connection. Defaults to
 *     spring.elasticsearch.connection-timeout, or else 5 seconds.
 * @param timeout Longest time for each attempt at a request, to the last byte of the reply.
 *     Defaults to spring.elasticsearch.socket-timeout, or else 60 seconds.
 * @param gzip Whether to compress requests and ask for compressed replies.
 * @param dialect Engine of the cluster. By default it is told from the replies.
 * @param startup What to do at start-up with the indexes of the listed documents.
 * @param documents Document classes whose indexes are seen to at start-up. An Index bean of such a
 *     class gives the index's name in place of its annotation.
 */
@ConfigurationProperties("searchwright")
record SearchwrightProperties(
    @DefaultValue List<String> uris,
    @Nullable String pathPrefix,
    @Nullable String username,
    @Nullable String password,
    @Nullable String apiKey,
    @DefaultValue Ssl ssl,
    @Nullable Duration connectTimeout,
    @Nullable Duration timeout,
    boolean gzip,
    @Nullable Dialect dialect,
    @DefaultValue("none") Startup startup,
    @DefaultValue List<Class<?>> documents) {

  /**
   * The settings of TLS.
   *
   * @param bundle Name of the SSL bundle with the authorities to trust and the client's
   *     certificate.
   */
  record Ssl(@Nullable String bundle) {}

  enum Startup {
    /** Send no request. */
    NONE,
    /** Fail unless each index exists and fits its class. */
    VERIFY,
    /** Create each index that is missing, and verify the others. */
    CREATE,
    /** Create or change each index so that it fits its class, copying its documents if need be. */
    MIGRATE
  }

  /** Leaves out the credentials, which a URI may have too. */
  @Override
  public String toString() {
    return "SearchwrightProperties[startup=" + startup + ", documents=" + documents + "]";
  }
}
