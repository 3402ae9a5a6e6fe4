package dev.searchwright.client;

import dev.searchwright.hit.DocumentVersion;
import org.jspecify.annotations.Nullable;

/**
 * The state of a document at one write, for {@link WriteOptions#ifUnchanged}.
 *
 * @param seqNo the engine's {@code _seq_no}
 * @param primaryTerm the engine's {@code _primary_term}
 */
public record Version(long seqNo, long primaryTerm) implements DocumentVersion {
  /** Whether the other has the same numbers, also if it is a hit's version. */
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
}
