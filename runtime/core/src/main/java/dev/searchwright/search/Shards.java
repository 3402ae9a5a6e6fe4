package dev.searchwright.search;

/**
 * How many shards a search went to, and what became of it there.
 *
 * @param total those that it went to
 * @param successful those that answered, the skipped ones among them
 * @param skipped those that the engine knew to have no match
 * @param failed those that failed
 */
public record Shards(long total, long successful, long skipped, long failed) {}
