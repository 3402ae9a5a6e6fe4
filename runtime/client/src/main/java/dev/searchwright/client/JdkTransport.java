package dev.searchwright.client;

import dev.searchwright.SearchException;
import java.io.IOException;
import java.net.ConnectException;
import java.net.http.HttpClient;
import java.net.http.HttpConnectTimeoutException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpTimeoutException;
import java.time.Duration;
import java.util.concurrent.TimeoutException;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLParameters;
import org.jspecify.annotations.Nullable;

/** The default transport. */
final class JdkTransport implements Transport {
  private final HttpClient http;

  JdkTransport(Duration connectTimeout, @Nullable SSLContext tls) {
    // Said outright, so that no system property can turn the check of host names off.
    SSLParameters verified = new SSLParameters();
    verified.setEndpointIdentificationAlgorithm("HTTPS");
    HttpClient.Builder builder =
        HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .followRedirects(HttpClient.Redirect.NEVER)
            .connectTimeout(connectTimeout)
            .sslParameters(verified);
    this.http = (tls == null ? builder : builder.sslContext(tls)).build();
  }

  @Override
  public Response send(Request request) throws IOException, InterruptedException {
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
    try {
      HttpResponse<byte[]> reply =
          http.send(builder.build(), head -> new BoundedBody(request.maxReplyBytes(), deadline));
      return new Response(reply.statusCode(), reply.headers().map(), reply.body());
    } catch (HttpConnectTimeoutException e) {
      throw new ConnectException("No connection was made in time");
    } catch (IOException e) {
      if (e.getCause() instanceof TimeoutException) {
        throw new HttpTimeoutException("the reply stalled");
      }
      if (e.getCause() instanceof SearchException tooLarge) {
        throw tooLarge;
      }
      throw e;
    } catch (IllegalArgumentException e) {
      // The JDK reports some malformed replies so, such as a Content-Length that is no number.
      throw new IOException(e);
    }
  }

  /** Frees the connections on Java 21 and later. Before that, only the garbage collector can. */
  void close() {
    if (http instanceof AutoCloseable closeable) {
      try {
        closeable.close();
      } catch (Exception e) {
        throw new SearchException("Cannot close the HTTP client", e);
      }
    }
  }
}
