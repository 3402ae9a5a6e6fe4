package dev.searchwright.client;

import com.fasterxml.jackson.core.JsonFactory;
import dev.searchwright.ConflictException;
import dev.searchwright.PartialResultException;
import dev.searchwright.SearchException;
import dev.searchwright.internal.http.Call;
import dev.searchwright.internal.json.Json;
import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.internal.reply.EngineError;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;

/** Turns calls into HTTP requests, and HTTP replies into results or exceptions. */
final class Wire {
  private static final Pattern MARKUP = Pattern.compile("(<[^<>]*>|\\s|\\p{Cntrl})++");
  private static final int EXCERPT = 200;

  private final Map<String, String> headers;
  private final List<String> secrets;
  private final Duration timeout;
  private final boolean gzip;
  private final int maxReplyBytes;
  private final JsonFactory parsers;

  Wire(ClientBuilder settings) {
    this.headers = Map.copyOf(settings.headers);
    this.secrets = new ArrayList<>(settings.secrets);
    // The longest first, as one may have another in it.
    secrets.sort((one, other) -> other.length() - one.length());
    this.timeout = settings.timeout;
    this.gzip = settings.gzip;
    this.maxReplyBytes = settings.maxReplyBytes;
    this.parsers = Json.factory(settings.maxReplyDepth);
  }

  Transport.Request request(Call call, String node) {
    Map<String, String> all = new HashMap<>(headers);
    all.put("accept", "application/json");
    if (gzip) {
      all.put("accept-encoding", "gzip");
    }
    byte[] body = call.body;
    if (body != null) {
      all.put("content-type", call.lines ? "application/x-ndjson" : "application/json");
      if (gzip) {
        all.put("content-encoding", "gzip");
        body = compress(body);
      }
    }
    return new Transport.Request(
        call.method,
        URI.create(node + call.path),
        all,
        body == null ? new byte[0] : body,
        timeout,
        maxReplyBytes);
  }

  private static byte[] compress(byte[] body) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream(body.length / 4 + 32);
    try (OutputStream out = new GZIPOutputStream(bytes, 8192)) {
      out.write(body);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /** The reply's body, uncompressed. The size limit holds for that too. */
  byte[] body(Transport.Response reply) throws IOException {
    byte[] body = reply.body();
    if (body.length > 0 && reply.header("content-encoding").equalsIgnoreCase("gzip")) {
      try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(body), 8192)) {
        body = in.readNBytes(maxReplyBytes + 1);
      }
    }
    if (body.length > maxReplyBytes) {
      throw BoundedBody.tooLarge(maxReplyBytes);
    }
    return body;
  }

  /** Whether it is a web page or plain text, such as a gateway may send. */
  static boolean isText(byte[] body) {
    int start = 0;
    while (start < body.length && Character.isWhitespace(body[start])) {
      start++;
    }
    return start < body.length && (body[start] == '<' || Character.isLetter(body[start]));
  }

  <T> T decode(Call call, byte[] body, Function<JsonIn, T> decoder) {
    if (isText(body)) {
      throw new SearchException(
          call + " was answered with text or a web page, not by an engine: " + excerpt(body));
    }
    try {
      return Json.read(parsers, body, decoder);
    } catch (SearchException e) {
      throw hidden(e);
    } catch (RuntimeException e) {
      throw hidden(new SearchException("The reply to " + call + " cannot be read: " + e, e));
    }
  }

  /**
   * An error in either of the engine's shapes, or some other text; null if the reply is a result.
   */
  @Nullable SearchException refusal(Call call, int status, byte[] body) {
    if (status / 100 == 2) {
      return null;
    }
    String resultMember = call.resultMember;
    if (resultMember != null && member(body, resultMember, JsonIn::rawValue) != null) {
      return null;
    }
    EngineError error = member(body, "error", EngineError::read);
    return hidden(
        (error == null ? new EngineError(null, excerpt(body), null) : error)
            .toException(call.toString(), status));
  }

  private <T> @Nullable T member(byte[] body, String name, Function<JsonIn, T> decoder) {
    try {
      return Json.read(parsers, body, in -> Optional.ofNullable(in.member(name, decoder)))
          .orElse(null);
    } catch (SearchException notJson) {
      return null;
    }
  }

  private String excerpt(byte[] body) {
    // Secrets go before the text is cut, so that none is left in part.
    String start =
        hidden(new String(body, 0, Math.min(body.length, 65_536), StandardCharsets.UTF_8));
    String text = MARKUP.matcher(start).replaceAll(" ").strip();
    return text.isEmpty()
        ? "no reason given"
        : text.length() > EXCERPT ? text.substring(0, EXCERPT) + "..." : text;
  }

  /** The failure, or if it quotes a secret, a copy without that and without its cause. */
  SearchException hidden(SearchException failure) {
    String message = hidden(String.valueOf(failure.getMessage()));
    if (message.equals(failure.getMessage())) {
      return failure;
    }
    if (failure instanceof PartialResultException) {
      return new PartialResultException(message);
    }
    String type = failure.type().orElse(null);
    String root = failure.rootCause().map(this::hidden).orElse(null);
    return failure instanceof ConflictException
        ? new ConflictException(message, type, root)
        : new SearchException(message, failure.status(), type, root);
  }

  /** A gateway may quote the request's headers in its refusal. */
  String hidden(String text) {
    for (String secret : secrets) {
      text = text.replace(secret, "***");
    }
    return text;
  }
}
