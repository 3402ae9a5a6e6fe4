package dev.searchwright.client;

/**
 * How far a {@link ByQueryTask} has come.
 *
 * @param total the documents that match; 0 until the engine has counted them
 * @param processed those that it has gone through
 * @param changed those that it has updated or deleted
 * @param ended whether it is over: done, failed or cancelled
 */
public record ByQueryProgress(long total, long processed, long changed, boolean ended) {}
