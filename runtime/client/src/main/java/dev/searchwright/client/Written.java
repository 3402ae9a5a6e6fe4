package dev.searchwright.client;

/**
 * What the engine says of a document that it has written.
 *
 * @param index the index that holds it, also when it was written through an alias
 * @param id the document's id, which the engine makes up if the document has none
 * @param created whether the document is new. After a retry it may be false for a new one
 * @param changed false for an update that left the document as it was
 * @param version for {@link WriteOptions#ifUnchanged}
 */
public record Written(String index, String id, boolean created, boolean changed, Version version) {}
