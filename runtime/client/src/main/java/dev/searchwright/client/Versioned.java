package dev.searchwright.client;

/**
 * A document as it was read, with the version that a later write can insist on.
 *
 * @param <D> the document class
 * @param document the document
 * @param version for {@link WriteOptions#ifUnchanged}
 */
public record Versioned<D>(D document, Version version) {}
