package dev.searchwright.internal.transport;

import dev.searchwright.SearchException;
import java.net.http.HttpResponse;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Flow;
import java.util.concurrent.TimeUnit;

/** Collects a reply's body within a size and a time. The JDK's own timeout ends at the headers. */
final class BoundedBody implements HttpResponse.BodySubscriber<byte[]> {
  private final CompletableFuture<byte[]> body = new CompletableFuture<>();
  private final List<ByteBuffer> parts = new ArrayList<>();
  private final int maxBytes;
  private final long deadline;
  private long size;

  BoundedBody(int maxBytes, long deadline) {
    this.maxBytes = maxBytes;
    this.deadline = deadline;
  }

  static SearchException tooLarge(int maxBytes) {
    return new SearchException(
        "The reply is larger than " + maxBytes + " bytes: ask for less, or raise maxReplyBytes");
  }

  @Override
  public CompletionStage<byte[]> getBody() {
    return body;
  }

  @Override
  @SuppressWarnings("FutureReturnValueIgnored") // The outcome is that of the body.
  public void onSubscribe(Flow.Subscription subscription) {
    body.orTimeout(deadline - System.nanoTime(), TimeUnit.NANOSECONDS)
        .whenComplete(
            (bytes, failure) -> {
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
    parts.clear();
    body.completeExceptionally(failure);
  }

  @Override
  public void onComplete() {
    if (!body.isDone()) {
      ByteBuffer whole = ByteBuffer.allocate((int) size);
      parts.forEach(whole::put);
      parts.clear();
      body.complete(whole.array());
    }
  }
}
