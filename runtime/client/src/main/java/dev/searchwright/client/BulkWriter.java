package dev.searchwright.client;

import dev.searchwright.internal.bulk.BulkOutcome;
import dev.searchwright.internal.bulk.BulkQueue;
import java.util.function.Consumer;

/**
 * Takes writes from any number of threads for as long as it is open, and sends them in batches:
 * when one is full, or its oldest write has waited long enough. Writes to one id are applied in the
 * order in which they were taken.
 *
 * <pre>{@code
 * try (BulkWriter<Product> writer = client.writer(PRODUCT, Duration.ofSeconds(1))) {
 *   writer.index(lamp);
 * }
 * }</pre>
 *
 * <p>A failure goes to the listener given to {@link BulkOptions#onFailure}. Without one, it is in
 * the {@link BulkException} of the next {@link #flush} or {@link #close}. The writer can be used on
 * after any exception. Close it before the JVM exits, as its threads are daemons.
 *
 * @param <D> the document class
 */
public final class BulkWriter<D> implements AutoCloseable {
  private final String index;
  private final BulkQueue<BulkOperation<D>> queue;
  private final Consumer<BulkWriter<D>> onClose;

  BulkWriter(String index, BulkQueue<BulkOperation<D>> queue, Consumer<BulkWriter<D>> onClose) {
    this.index = index;
    this.queue = queue;
    this.onClose = onClose;
  }

  /** Takes a document to store, as {@code add(BulkOperation.index(document))} does. */
  public void index(D document) {
    add(BulkOperation.index(document));
  }

  /**
   * Takes a write, and waits while there is no room for it. If this throws, the write was not
   * taken.
   *
   * @throws IllegalArgumentException if it cannot be sent, as for a bad id
   * @throws BulkException if {@code maxFailures} failures wait to be reported, the engine has
   *     refused the credentials, or a listener has thrown
   */
  public void add(BulkOperation<D> operation) {
    queue.add(operation).ifPresent(refusal -> Bulks.totals(index, refusal));
  }

  /**
   * Sends all that was taken before the call, and waits for the engine's answers. Searches see the
   * writes after the next refresh.
   *
   * @throws BulkException with the failures that have not been reported yet
   */
  public void flush() {
    Bulks.totals(index, queue.flush());
  }

  /** The totals since the writer was opened. Writes that are not settled yet are in none. */
  public BulkProgress progress() {
    return Bulks.progress(queue.totals());
  }

  /** Takes no more writes, and flushes, even on a thread that is interrupted. */
  @Override
  public void close() {
    BulkOutcome outcome = queue.close();
    onClose.accept(this);
    Bulks.totals(index, outcome);
  }
}
