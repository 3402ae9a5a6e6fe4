package dev.searchwright.client;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.search.Index;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * How documents are loaded in bulk. It is immutable: each method returns a changed copy.
 *
 * @param <D> the document class
 */
public final class BulkOptions<D> {
  int batchSize = 1000;
  int batchBytes = 5 << 20;
  int maxFailures = 10_000;
  boolean createOnly;
  @Nullable Function<? super D, String> routing;
  @Nullable Consumer<BulkProgress> listener;

  BulkOptions() {}

  /**
   * Batches of 1,000 documents or 5 MiB, and a stop at 10,000 failures.
   *
   * @param <D> the document class
   * @param index gives the document class, so that {@link #routing} needs no type argument
   */
  public static <D> BulkOptions<D> of(Index<D> index) {
    Checks.present(index, "The index");
    return new BulkOptions<>();
  }

  /** Sends at most this many documents in one request. */
  public BulkOptions<D> batchSize(int documents) {
    BulkOptions<D> copy = copy();
    copy.batchSize = Checks.atLeast(1, documents, "batchSize");
    return copy;
  }

  /** Sends at most this many bytes in one request. A larger document goes alone. */
  public BulkOptions<D> batchBytes(int bytes) {
    BulkOptions<D> copy = copy();
    copy.batchBytes = Checks.atLeast(1, bytes, "batchBytes");
    return copy;
  }

  /** Reads no more documents once this many have failed. */
  public BulkOptions<D> maxFailures(int documents) {
    BulkOptions<D> copy = copy();
    copy.maxFailures = Checks.atLeast(1, documents, "maxFailures");
    return copy;
  }

  /** Fails each document whose id is taken, instead of replacing it. Data streams need this. */
  public BulkOptions<D> createOnly() {
    BulkOptions<D> copy = copy();
    copy.createOnly = true;
    return copy;
  }

  /** Picks each document's shard by this value instead of its id. */
  public BulkOptions<D> routing(Function<? super D, String> value) {
    BulkOptions<D> copy = copy();
    copy.routing = Checks.present(value, "routing");
    return copy;
  }

  /** Tells a listener the totals after each batch, on the thread that loads. */
  public BulkOptions<D> onProgress(Consumer<BulkProgress> progress) {
    BulkOptions<D> copy = copy();
    copy.listener = Checks.present(progress, "The listener");
    return copy;
  }

  private BulkOptions<D> copy() {
    BulkOptions<D> copy = new BulkOptions<>();
    copy.batchSize = batchSize;
    copy.batchBytes = batchBytes;
    copy.maxFailures = maxFailures;
    copy.createOnly = createOnly;
    copy.routing = routing;
    copy.listener = listener;
    return copy;
  }
}
