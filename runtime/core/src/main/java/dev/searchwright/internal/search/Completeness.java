package dev.searchwright.internal.search;

import dev.searchwright.PartialResultException;
import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.internal.reply.EngineError;
import org.jspecify.annotations.Nullable;

/** What a search or count reply says about time-outs, shards and remote clusters. */
public final class Completeness {
  private boolean timedOut;
  private long total = -1;
  private long successful;
  private long skipped;
  private long failed;
  private @Nullable EngineError firstFailure;

  /** The same counts for the clusters of a search across several. */
  private @Nullable Completeness clusters;

  /** Takes in a member of the reply if it bears on completeness, and skips it otherwise. */
  public void read(String member, JsonIn in) {
    switch (member) {
      case "timed_out" -> timedOut = in.booleanValue();
      case "_shards" -> readCounts(in);
      case "_clusters" -> {
        clusters = new Completeness();
        clusters.readCounts(in);
      }
      default -> in.skip();
    }
  }

  private void readCounts(JsonIn in) {
    for (String name = in.firstMember(); name != null; name = in.nextMember()) {
      switch (name) {
        case "total" -> total = in.longValue();
        case "successful" -> successful = in.longValue();
        case "skipped" -> skipped = in.longValue();
        case "failed", "partial" -> failed += in.longValue();
        case "failures" -> in.forEach(this::readFailure);
        default -> in.skip();
      }
    }
  }

  private void readFailure(JsonIn in) {
    for (String name = in.firstMember(); name != null; name = in.nextMember()) {
      if (name.equals("reason") && firstFailure == null && !in.isNull()) {
        firstFailure = EngineError.read(in);
      } else {
        in.skip();
      }
    }
  }

  /** A shard that is not allocated counts as neither successful nor failed. */
  public boolean isPartial() {
    return timedOut
        || failed > 0
        || successful < total
        || (clusters != null && clusters.isPartial());
  }

  /** The shards in all, and those that were successful, skipped and failed. */
  public long[] shardCounts() {
    return new long[] {Math.max(0, total), successful, skipped, failed};
  }

  /** Whether there was no shard to ask, as for a pattern that matches no index. */
  boolean hadNoShards() {
    return total == 0;
  }

  /** Throws unless every shard answered in time. */
  public void require(String indexName) {
    if (isPartial()) {
      String what =
          clusters != null && clusters.isPartial() ? clusters.share("clusters") : share("shards");
      throw new PartialResultException(
          "The search of "
              + indexName
              + (timedOut ? " timed out" : what)
              + (firstFailure == null ? "" : " (" + firstFailure + ")")
              + ". Call allowPartialResults() on the search to take what there is");
    }
  }

  private String share(String parts) {
    return " was answered by " + successful + " of " + total + " " + parts;
  }
}
