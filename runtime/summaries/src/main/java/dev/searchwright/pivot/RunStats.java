package dev.searchwright.pivot;

import java.time.Duration;

/**
 * What a run has done so far.
 *
 * @param pages the pages of groups that were calculated, not counting those that only found changes
 * @param documents the source documents in those groups, each once for every group that it is in
 * @param rows the documents written to the destination
 * @param pageSize the current size of a page, which shrinks when the cluster is short of memory
 * @param searchTime spent waiting for searches
 * @param writeTime spent waiting for writes
 */
public record RunStats(
    long pages, long documents, long rows, int pageSize, Duration searchTime, Duration writeTime) {}
