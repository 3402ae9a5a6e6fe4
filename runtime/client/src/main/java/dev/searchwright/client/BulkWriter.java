package dev.searchwright.client;

import dev.searchwright.SearchException;
import dev.searchwright.internal.documents.DocumentReply;
import dev.searchwright.internal.http.Call;
import dev.searchwright.internal.http.Call.Effect;
import dev.searchwright.internal.http.Interrupts;
import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.internal.transport.Connection;
import dev.searchwright.internal.transport.Delivery;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Sends the batches of one bulk load, and settles each item as written or failed. */
final class BulkWriter {
  private final Connection connection;
  private final String index;
  private final boolean createOnly;
  private final List<BulkFailure> failures = new ArrayList<>();
  private long written;
  private @Nullable RuntimeException firstCause;

  /** Whether the current batch may have been stored by a request whose reply was lost. */
  private boolean inDoubt;

  BulkWriter(Connection connection, String index, boolean createOnly) {
    this.connection = connection;
    this.index = index;
    this.createOnly = createOnly;
  }

  void write(List<BulkItem> batch) {
    inDoubt = false;
    List<BulkItem> pending = batch;
    int retry = 0;
    try {
      while (!pending.isEmpty()) {
        List<DocumentReply<Void>> replies = send(pending);
        // An engine that takes some of each request is slow, not stuck.
        for (DocumentReply<Void> reply : replies) {
          retry = reply.status == 429 ? retry : 0;
        }
        pending = settle(pending, replies, retry < connection.backoff().retries());
        if (!pending.isEmpty()) {
          connection.backoff().pause(retry++);
        }
      }
    } catch (InterruptedException e) {
      failAll(pending, Interrupts.failure("The bulk load", e));
    } catch (RuntimeException e) {
      failAll(pending, e);
    }
  }

  private List<DocumentReply<Void>> send(List<BulkItem> items) {
    boolean idempotent = !createOnly;
    for (BulkItem item : items) {
      idempotent &= item.id != null;
    }
    Delivery delivery =
        new Delivery(
            connection,
            Call.of(idempotent ? Effect.IDEMPOTENT : Effect.ONCE, "POST", index, "_bulk")
                .param("filter_path", "items.*.status,items.*.error")
                .lines(BulkItem.body(items)));
    try {
      return delivery.send(in -> in.answers("items", items.size(), this::readItem));
    } finally {
      inDoubt |= delivery.inDoubt();
    }
  }

  private DocumentReply<Void> readItem(JsonIn in) {
    DocumentReply<Void> reply =
        in.requiredMember(createOnly ? "create" : "index", DocumentReply::status);
    if (reply.status / 100 != 2) {
      in.required(reply.error, "error");
    }
    return reply;
  }

  /** Returns the items to send again. */
  private List<BulkItem> settle(
      List<BulkItem> items, List<DocumentReply<Void>> replies, boolean mayRetry) {
    List<BulkItem> rejected = new ArrayList<>();
    Set<List<@Nullable String>> stored = new HashSet<>();
    // Backwards, so that a retry never puts an older document over a later one with its id.
    for (int i = items.size() - 1; i >= 0; i--) {
      BulkItem item = items.get(i);
      DocumentReply<Void> reply = replies.get(i);
      if (reply.error == null || (reply.status == 429 && stored.contains(item.address()))) {
        written++;
        if (item.id != null && !createOnly) {
          stored.add(item.address());
        }
      } else if (reply.status == 429 && mayRetry) {
        rejected.add(item);
      } else {
        fail(
            item.failure(
                reply.status,
                reply.error.type(),
                String.valueOf(
                    connection
                        .withoutSecrets(new SearchException(reply.error.toString()))
                        .getMessage()),
                inDoubt || reply.status >= 500));
      }
    }
    Collections.reverse(rejected);
    return rejected;
  }

  private void failAll(List<BulkItem> items, RuntimeException cause) {
    firstCause = firstCause == null ? cause : firstCause;
    int status = cause instanceof SearchException refusal ? refusal.status() : 0;
    String type = cause instanceof SearchException refusal ? refusal.type().orElse(null) : null;
    for (BulkItem item : items) {
      fail(item.failure(status, type, String.valueOf(cause.getMessage()), inDoubt));
    }
  }

  void fail(BulkFailure failure) {
    failures.add(failure);
  }

  int failed() {
    return failures.size();
  }

  BulkProgress progress() {
    return new BulkProgress(written, failures.size());
  }

  /** Returns the number written, unless an item failed or the load has a reason to stop. */
  long finish(@Nullable String stop, @Nullable RuntimeException cause) {
    if (stop == null && failures.isEmpty()) {
      return written;
    }
    failures.sort(Comparator.comparingLong(BulkFailure::position));
    throw new BulkException(index, written, failures, stop, cause == null ? firstCause : cause);
  }
}
