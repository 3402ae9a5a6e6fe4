package dev.searchwright.client;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.search.Index;
import java.util.function.BiConsumer;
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
  int inFlight = 1;
  boolean createOnly;
  @Nullable String pipeline;
  @Nullable Function<? super D, String> id;
  @Nullable Function<? super D, String> routing;
  @Nullable BiConsumer<BulkOperation<D>, BulkFailure> onFailure;
  Consumer<BulkProgress> listener = progress -> {};

  BulkOptions() {}

  /**
   * Batches of 1,000 documents or 5 MiB, one at a time, and a stop at 10,000 failures.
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

  /**
   * Keeps up to this many batches in flight, from 1 to 64. Writes to one id keep their order. Up to
   * twice as many batches are in memory.
   */
  public BulkOptions<D> inFlight(int batches) {
    BulkOptions<D> copy = copy();
    copy.inFlight = Checks.between(1, 64, batches, "inFlight");
    return copy;
  }

  /** Reads no more documents once this many have failed. */
  public BulkOptions<D> maxFailures(int documents) {
    BulkOptions<D> copy = copy();
    copy.maxFailures = Checks.atLeast(1, documents, "maxFailures");
    return copy;
  }

  /** Fails each document whose id is taken, instead of replacing it. */
  public BulkOptions<D> createOnly() {
    BulkOptions<D> copy = copy();
    copy.createOnly = true;
    return copy;
  }

  /** Passes the documents through this ingest pipeline instead of the index's default. */
  public BulkOptions<D> pipeline(String name) {
    BulkOptions<D> copy = copy();
    copy.pipeline = Checks.notBlank(name, "The pipeline");
    return copy;
  }

  /** Stores each document under this id. It must have no other in an {@code @Id}. */
  public BulkOptions<D> id(Function<? super D, String> value) {
    BulkOptions<D> copy = copy();
    copy.id = Checks.present(value, "The id function");
    return copy;
  }

  /** Picks each document's shard by this value instead of its id. */
  public BulkOptions<D> routing(Function<? super D, String> value) {
    BulkOptions<D> copy = copy();
    copy.routing = Checks.present(value, "routing");
    return copy;
  }

  /**
   * Tells a listener the totals after each batch, on the thread that loads. A writer calls its
   * listeners on any thread, but one call at a time.
   */
  public BulkOptions<D> onProgress(Consumer<BulkProgress> progress) {
    BulkOptions<D> copy = copy();
    copy.listener = Checks.present(progress, "The listener");
    return copy;
  }

  /**
   * Hands each failed write to a listener, called as that of {@link #onProgress} is. Such a failure
   * is then in no {@link BulkException}, and does not count towards {@link #maxFailures}.
   */
  public BulkOptions<D> onFailure(BiConsumer<BulkOperation<D>, BulkFailure> failure) {
    BulkOptions<D> copy = copy();
    copy.onFailure = Checks.present(failure, "The listener");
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
    copy.inFlight = inFlight;
    copy.pipeline = pipeline;
    copy.id = id;
    copy.onFailure = onFailure;
    return copy;
  }
}
