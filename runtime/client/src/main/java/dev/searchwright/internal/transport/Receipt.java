package dev.searchwright.internal.transport;

import dev.searchwright.SearchException;
import dev.searchwright.internal.http.Call;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How a call went, over all its attempts.
 *
 * @param status that of the last attempt, or 0 if it got no reply
 * @param failure what the caller is thrown, if anything
 */
public record Receipt(
    Call call,
    Instant start,
    Duration duration,
    int attempts,
    int status,
    @Nullable SearchException failure) {
  /** The engine's API, from the path. It has no id or name in it, so there are only a few. */
  public String operation() {
    List<String> path = segments();
    int at = isIndex(path.get(0)) ? 1 : 0;
    if (at == path.size()) {
      return switch (call.method) {
        case "PUT" -> "create_index";
        case "DELETE" -> "delete_index";
        default -> "get_index";
      };
    }
    if (path.get(at).equals("_doc")) {
      return switch (call.method) {
        case "GET" -> "get";
        case "DELETE" -> "delete";
        default -> "index";
      };
    }
    boolean snapshot = path.get(at).equals("_search") && path.contains("point_in_time");
    return snapshot ? "pit" : path.get(at).replaceFirst("^_", "");
  }

  /** The index, alias, pattern or list that the call is about. */
  public Optional<String> index() {
    return Optional.ofNullable(call.subject)
        .or(() -> Optional.of(segments().get(0)).filter(Receipt::isIndex));
  }

  private static boolean isIndex(String segment) {
    return !segment.isEmpty() && (!segment.startsWith("_") || segment.equals("_all"));
  }

  private List<String> segments() {
    return Arrays.stream(call.route().replaceFirst("^/", "").split("/", -1))
        .map(segment -> URLDecoder.decode(segment, StandardCharsets.UTF_8))
        .toList();
  }
}
