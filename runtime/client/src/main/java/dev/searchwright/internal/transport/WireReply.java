package dev.searchwright.internal.transport;

import java.util.List;
import java.util.Map;

/** A node's reply as it came, so perhaps compressed. */
@SuppressWarnings("ArrayRecordComponent") // A copy of each body would buy nothing.
public record WireReply(int status, Map<String, List<String>> headers, byte[] body) {
  /** The first value of a header, or the empty string. */
  String header(String name) {
    for (Map.Entry<String, List<String>> header : headers.entrySet()) {
      if (name.equalsIgnoreCase(header.getKey()) && !header.getValue().isEmpty()) {
        return header.getValue().get(0);
      }
    }
    return "";
  }

  /** Returns the status and size, and never a header. */
  @Override
  public String toString() {
    return status + " (" + body.length + " bytes)";
  }
}
