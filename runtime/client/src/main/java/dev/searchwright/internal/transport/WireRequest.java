package dev.searchwright.internal.transport;

import java.net.URI;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;

/** One attempt at a call, as it goes to a node. Header names are in lower case. */
@SuppressWarnings("ArrayRecordComponent") // A copy of each body would buy nothing.
public record WireRequest(
    String method,
    URI uri,
    Map<String, String> headers,
    byte[] body,
    Duration timeout,
    int maxReplyBytes) {
  /** The same request with further headers, which replace those of the same name. */
  WireRequest with(Map<String, String> more) {
    Map<String, String> all = new HashMap<>(headers);
    all.putAll(more);
    return new WireRequest(method, uri, all, body, timeout, maxReplyBytes);
  }

  /** Returns the method and URI, and never a header. */
  @Override
  public String toString() {
    return method + " " + uri;
  }
}
