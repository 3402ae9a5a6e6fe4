package dev.searchwright.client;

/**
 * The state of a document at one write, for {@link WriteOptions#ifUnchanged}.
 *
 * @param seqNo the engine's {@code _seq_no}
 * @param primaryTerm the engine's {@code _primary_term}
 */
public record Version(long seqNo, long primaryTerm) {}
