package dev.searchwright.client;

/**
 * The totals of a bulk load or writer so far.
 *
 * @param written the writes that the engine has confirmed
 * @param failed the writes that are reported as a {@link BulkFailure}
 * @param dropped the documents that an ingest pipeline dropped, which are neither
 */
public record BulkProgress(long written, long failed, long dropped) {
  /** The totals where nothing was dropped. */
  public BulkProgress(long written, long failed) {
    this(written, failed, 0);
  }
}
