package dev.searchwright.client;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.binding.Binding;
import dev.searchwright.internal.binding.Bindings;
import dev.searchwright.internal.http.Urls;
import dev.searchwright.internal.schema.Target;
import dev.searchwright.internal.transport.Connection;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One bulk load: it reads the documents, and holds one batch of them at a time. */
final class BulkLoad<D> {
  private final Binding<D> binding;
  private final BulkOptions<D> options;
  private final BulkWriter writer;
  private final List<BulkItem> batch = new ArrayList<>();
  private long batchBytes;
  private BulkProgress reported = new BulkProgress(0, 0);

  BulkLoad(Connection connection, Bindings mapper, Target<D> target, BulkOptions<D> options) {
    connection.requireOpen();
    this.binding = Binding.of(mapper, target);
    this.options = Checks.present(options, "The options");
    this.writer = new BulkWriter(connection, Urls.single(target), options.createOnly);
  }

  /** Loads the documents under the ids from the function, or else under their own. */
  long run(Iterator<? extends D> documents, @Nullable Function<D, String> ids) {
    String stop = null;
    try {
      for (long position = 0; stop == null && documents.hasNext(); position++) {
        stop = reasonToStop();
        if (stop == null) {
          add(position, documents.next(), ids);
        }
      }
      flush();
      report();
    } catch (RuntimeException e) {
      // The source or the listener threw. What has been read is still written.
      flush();
      return writer.finish("of " + e, e);
    }
    return writer.finish(stop, null);
  }

  private @Nullable String reasonToStop() {
    if (Thread.currentThread().isInterrupted()) {
      return "the thread was interrupted";
    }
    return writer.failed() >= options.maxFailures ? "maxFailures is " + options.maxFailures : null;
  }

  private void add(long position, D document, @Nullable Function<D, String> ids) {
    String id = null;
    BulkItem item;
    try {
      id = ids == null ? binding.id(document) : ids.apply(document);
      String routing =
          options.routing == null ? null : Urls.routing(options.routing.apply(document));
      item = new BulkItem(position, id, routing, options.createOnly, binding.write(document));
    } catch (RuntimeException e) {
      writer.fail(
          new BulkFailure(
              position,
              id,
              0,
              null,
              Objects.requireNonNullElse(e.getMessage(), e.toString()),
              false));
      return;
    }
    boolean sent = batchBytes + item.size() > options.batchBytes && flush();
    batch.add(item);
    batchBytes += item.size();
    sent |= batch.size() >= options.batchSize && flush();
    if (sent) {
      report();
    }
  }

  /** Returns whether there was anything to send. */
  private boolean flush() {
    boolean any = !batch.isEmpty();
    writer.write(batch);
    batch.clear();
    batchBytes = 0;
    return any;
  }

  private void report() {
    BulkProgress progress = writer.progress();
    if (options.listener != null && !progress.equals(reported)) {
      reported = progress;
      options.listener.accept(progress);
    }
  }
}
