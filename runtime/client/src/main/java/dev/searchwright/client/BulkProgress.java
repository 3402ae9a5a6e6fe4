package dev.searchwright.client;

/**
 * The totals of a bulk load so far.
 *
 * @param written the documents that the engine has confirmed
 * @param failed the documents that the load will report when it ends
 */
public record BulkProgress(long written, long failed) {}
