package dev.searchwright.hit;

/**
 * The state of a document at one write, which a later write can insist on with {@code
 * WriteOptions.ifUnchanged}. Two are equal if their numbers are, whether they come from a hit or
 * from the client. Do not implement it: it may gain methods.
 */
public interface DocumentVersion {
  /** The engine's {@code _seq_no}. */
  long seqNo();

  /** The engine's {@code _primary_term}. */
  long primaryTerm();
}
