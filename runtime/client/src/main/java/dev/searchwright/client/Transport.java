package dev.searchwright.client;

import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/**
 * Makes one HTTP exchange with one node. The default is the JDK's {@code HttpClient}; give your own
 * to use another HTTP library or to share a connection pool. Failover, retries and gzip are the
 * client's job.
 */
@FunctionalInterface
public interface Transport {
  /**
   * Sends the request once, without following a redirect, and returns the whole reply whatever its
   * status. Many threads call it at a time.
   *
   * @throws java.net.ConnectException only if nothing of the request was sent
   * @throws java.net.http.HttpTimeoutException if the whole reply has not come in time
   * @throws IOException for any other failure, after which the request may have been applied
   * @throws InterruptedException if the thread is interrupted, which should abort the exchange
   */
  Response send(Request request) throws IOException, InterruptedException;

  /**
   * An HTTP request.
   *
   * @param method such as {@code POST}
   * @param uri absolute, and already encoded
   * @param headers by lower-case name, with the credentials
   * @param body empty if there is none
   * @param timeout for the whole exchange
   * @param maxReplyBytes the size past which to stop reading and throw a {@code SearchException}
   */
  @SuppressWarnings("ArrayRecordComponent") // A copy of each body would buy nothing.
  record Request(
      String method,
      URI uri,
      Map<String, String> headers,
      byte[] body,
      Duration timeout,
      int maxReplyBytes) {
    /** Returns the method and URI, and never a header. */
    @Override
    public String toString() {
      return method + " " + uri;
    }
  }

  /**
   * An HTTP reply.
   *
   * @param status such as 200
   * @param headers with names in any case
   * @param body as it came, so still compressed if {@code Content-Encoding} says so
   */
  @SuppressWarnings("ArrayRecordComponent") // A copy of each body would buy nothing.
  record Response(int status, Map<String, List<String>> headers, byte[] body) {

    /** Returns the status and size, and never a header. */
    @Override
    public String toString() {
      return status + " (" + body.length + " bytes)";
    }
  }
}
