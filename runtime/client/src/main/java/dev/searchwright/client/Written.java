package dev.searchwright.client;

/**
 * What the engine says of a document that it was given to write.
 *
 * @param index the index that holds it, also when it was written through an alias
 * @param id the document's id, which the engine makes up if the document has none; the empty string
 *     if such a document was dropped
 * @param created whether the document is new. After a retry it may be false for a new one
 * @param changed false for an update that left the document as it was, and for a dropped document
 * @param version for {@link WriteOptions#ifUnchanged}, which refuses that of a dropped document
 * @param dropped whether an ingest pipeline dropped the document, so that nothing was stored
 */
public record Written(
    String index, String id, boolean created, boolean changed, Version version, boolean dropped) {
  /** A write that was not dropped. */
  public Written(String index, String id, boolean created, boolean changed, Version version) {
    this(index, id, created, changed, version, false);
  }
}
