package dev.searchwright.internal.reply;

import dev.searchwright.hit.DocumentVersion;
import org.jspecify.annotations.Nullable;

/** The version of a hit. */
public record ReadVersion(long seqNo, long primaryTerm) implements DocumentVersion {
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof DocumentVersion that
        && seqNo == that.seqNo()
        && primaryTerm == that.primaryTerm();
  }

  @Override
  public int hashCode() {
    return 31 * Long.hashCode(seqNo) + Long.hashCode(primaryTerm);
  }

  @Override
  public String toString() {
    return "Version[seqNo=" + seqNo + ", primaryTerm=" + primaryTerm + "]";
  }
}
