package dev.searchwright.internal.transport;

import dev.searchwright.SearchException;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.net.http.HttpTimeoutException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Flow;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/**
 * Collects a reply's body within a size and a time. The JDK's own timeout ends at the headers, so
 * the caller gets this object then, and waits for the rest itself. That takes no timer thread.
 */
final class BoundedBody implements HttpResponse.BodySubscriber<BoundedBody> {
  private final CompletableFuture<List<ByteBuffer>> whole = new CompletableFuture<>();
  private final List<ByteBuffer> parts = new ArrayList<>();
  private final int maxBytes;
  private long size;

  BoundedBody(int maxBytes) {
    this.maxBytes = maxBytes;
  }

  static SearchException tooLarge(int maxBytes) {
    return new SearchException(
        "The reply is larger than " + maxBytes + " bytes: ask for less, or raise maxReplyBytes");
  }

  /** Waits until a {@code System.nanoTime} at most. */
  byte[] await(long deadline) throws IOException, InterruptedException {
    List<ByteBuffer> received;
    try {
      received = whole.get(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
    } catch (TimeoutException e) {
      throw new HttpTimeoutException("the reply stalled");
    } catch (ExecutionException e) {
      Throwable failure = e.getCause();
      if (failure instanceof SearchException) {
        throw tooLarge(maxBytes);
      }
      throw failure instanceof HttpTimeoutException late
          ? late
          : new IOException(failure == null ? null : failure.getMessage(), failure);
    }
    ByteBuffer bytes = ByteBuffer.allocate((int) size);
    for (ByteBuffer part : received) {
      bytes.put(part);
    }
    // The JDK may keep this object for as long as the connection is idle.
    received.clear();
    return bytes.array();
  }

  /** Closes the connection, unless the whole body has come. */
  void abandon() {
    whole.cancel(false);
  }

  @Override
  public CompletionStage<BoundedBody> getBody() {
    return CompletableFuture.completedFuture(this);
  }

  @Override
  @SuppressWarnings("FutureReturnValueIgnored") // The outcome is that of the body.
  public void onSubscribe(Flow.Subscription subscription) {
    whole.whenComplete(
        (received, failure) -> {
          if (failure != null) {
            subscription.cancel();
          }
        });
    subscription.request(Long.MAX_VALUE);
  }

  @Override
  public void onNext(List<ByteBuffer> buffers) {
    for (ByteBuffer buffer : buffers) {
      size += buffer.remaining();
    }
    if (size > maxBytes) {
      onError(tooLarge(maxBytes));
    } else {
      parts.addAll(buffers);
    }
  }

  @Override
  public void onError(Throwable failure) {
    if (whole.completeExceptionally(failure)) {
      parts.clear();
    }
  }

  @Override
  public void onComplete() {
    whole.complete(parts);
  }
}
