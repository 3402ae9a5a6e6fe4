package dev.searchwright.internal.transport;

import com.fasterxml.jackson.core.JsonFactory;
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
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;

/** Turns calls into HTTP requests, and HTTP replies into results or exceptions. */
public final class Wire {
  private static final Pattern MARKUP = Pattern.compile("(<[^<>]*>|\\s|\\p{Cntrl})++");
  private static final int EXCERPT = 200;

  private final Duration timeout;
  private final boolean gzip;
  private final int maxReplyBytes;
  private final JsonFactory parsers;

  public Wire(Duration timeout, boolean gzip, int maxReplyBytes, int maxReplyDepth) {
    this.timeout = timeout;
    this.gzip = gzip;
    this.maxReplyBytes = maxReplyBytes;
    this.parsers = Json.factory(maxReplyDepth);
  }

  WireRequest request(Call call, String node) {
    Map<String, String> all = new HashMap<>();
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
    return new WireRequest(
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
  byte[] body(WireReply reply) throws IOException {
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

  <T> T decode(Call call, byte[] body, Function<JsonIn, T> decoder, Secrets secrets) {
    if (isText(body)) {
      throw new SearchException(
          call
              + " was answered with text or a web page, not by an engine: "
              + excerpt(body, secrets));
    }
    try {
      return Json.read(parsers, body, decoder);
    } catch (SearchException e) {
      throw secrets.hide(e);
    } catch (RuntimeException e) {
      throw secrets.hide(new SearchException("The reply to " + call + " cannot be read: " + e, e));
    }
  }

  /**
   * An error in either of the engine's shapes, or some other text; null if the reply is a result.
   */
  @Nullable SearchException refusal(Call call, int status, byte[] body, Secrets secrets) {
    if (status / 100 == 2) {
      return null;
    }
    String resultMember = call.resultMember;
    if (resultMember != null && member(body, resultMember, JsonIn::rawValue) != null) {
      return null;
    }
    EngineError error = member(body, "error", EngineError::read);
    return secrets.hide(
        (error == null ? new EngineError(null, excerpt(body, secrets), null) : error)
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

  private static String excerpt(byte[] body, Secrets secrets) {
    // Secrets go before the text is cut, so that none is left in part.
    String start =
        secrets.hide(new String(body, 0, Math.min(body.length, 65_536), StandardCharsets.UTF_8));
    String text = MARKUP.matcher(start).replaceAll(" ").strip();
    return text.isEmpty()
        ? "no reason given"
        : text.length() > EXCERPT ? text.substring(0, EXCERPT) + "..." : text;
  }
}
