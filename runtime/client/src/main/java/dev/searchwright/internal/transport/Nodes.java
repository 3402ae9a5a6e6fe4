package dev.searchwright.internal.transport;

import dev.searchwright.internal.base.Checks;
import java.net.URI;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLongArray;

/** The nodes to send to: each in turn, and one that has failed only when no other is left. */
public final class Nodes {
  private static final long REST_NANOS = TimeUnit.SECONDS.toNanos(30);

  private final List<String> bases;
  private final AtomicLongArray restsUntil;
  private final AtomicInteger turn = new AtomicInteger();

  public Nodes(List<String> bases) {
    this.bases = List.copyOf(bases);
    long[] now = new long[bases.size()];
    Arrays.fill(now, System.nanoTime());
    this.restsUntil = new AtomicLongArray(now);
  }

  /** A node's scheme, host, port and path prefix. A refusal never shows the URI's credentials. */
  public static String base(URI node) {
    String scheme = Checks.present(node, "A node's URI").getScheme();
    String authority = node.getRawAuthority();
    Checks.that(
        ("http".equalsIgnoreCase(scheme) || "https".equalsIgnoreCase(scheme)) && authority != null,
        "A node's URI",
        "must start with http:// or https://, as in http://localhost:9200");
    Checks.that(
        node.getHost() != null && node.getPort() <= 65_535,
        "A node's URI",
        "must have a valid host and port. A host name has no _, and a password is best given to basicAuth");
    Checks.that(
        node.getRawQuery() == null && node.getRawFragment() == null,
        "A node's URI",
        "must have no query or fragment");
    String host = authority.substring(authority.lastIndexOf('@') + 1);
    return scheme + "://" + host + node.getRawPath().replaceAll("/+$", "");
  }

  int size() {
    return bases.size();
  }

  String base(int node) {
    return bases.get(node);
  }

  /** The next node that is not resting, or else the one that failed longest ago. */
  int next() {
    long now = System.nanoTime();
    int first = Math.floorMod(turn.getAndIncrement(), size());
    int best = first;
    for (int i = 0; i < size(); i++) {
      int node = (first + i) % size();
      if (now - restsUntil.get(node) >= 0) {
        return node;
      }
      best = restsUntil.get(node) - restsUntil.get(best) < 0 ? node : best;
    }
    return best;
  }

  void report(int node, boolean healthy) {
    restsUntil.set(node, System.nanoTime() + (healthy ? 0 : REST_NANOS));
  }

  @Override
  public String toString() {
    return bases.toString();
  }
}
