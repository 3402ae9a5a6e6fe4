package dev.searchwright.internal.bulk;

import dev.searchwright.SearchException;
import dev.searchwright.internal.documents.DocumentReply;
import dev.searchwright.internal.http.Interrupts;
import dev.searchwright.internal.transport.Backoff;
import dev.searchwright.internal.transport.Delivery;
import dev.searchwright.internal.transport.NoCredentialsException;
import dev.searchwright.internal.transport.Refusals;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Sends one batch, in as many requests as it takes to settle each of its writes. */
final class Batch {
  /** After so many single writes in a row found no memory, size is not the trouble. */
  private static final int MAX_STARVED = 3;

  private final BulkTarget target;
  private final Ledger ledger;
  private final Backoff backoff;
  private List<BulkItem> pending;
  private long maxBytes = Integer.MAX_VALUE;
  private int retry;
  private int starved;

  Batch(BulkTarget target, List<BulkItem> items) {
    this.target = target;
    this.ledger = target.ledger;
    this.backoff = target.connection.backoff();
    this.pending = items;
  }

  void send() {
    try {
      while (!pending.isEmpty()) {
        RuntimeException halt = ledger.halted();
        if (halt != null) {
          failPending(halt);
        } else {
          sendRound();
        }
      }
    } catch (InterruptedException e) {
      failPending(Interrupts.failure("The bulk load", e));
    } catch (RuntimeException e) {
      halt(e);
    } catch (Error e) {
      pending.forEach(item -> item.inDoubt = true);
      halt(new SearchException("A batch ended with " + e, e));
      throw e;
    } finally {
      ledger.progressIsDue();
    }
  }

  private void sendRound() throws InterruptedException {
    if (target.isDataStream) {
      pending.forEach(item -> item.action = item.action.forDataStream());
    }
    Round round = Round.of(pending, Math.min(maxBytes, target.maxRequestBytes.get()));
    if (!fitUpdates(round)) {
      return;
    }
    boolean divisible = round.items().size() > 1;
    Delivery delivery =
        new Delivery(
            target.connection,
            round.call(target.settings),
            refusal -> divisible && Refusals.isOutOfMemory(refusal.toString()));
    List<DocumentReply<Void>> answers;
    try {
      answers = delivery.send(round::answers);
    } catch (SearchException e) {
      round.items().forEach(item -> item.inDoubt |= delivery.inDoubt());
      refused(round, e, delivery.inDoubt());
      return;
    }
    round.items().forEach(item -> item.inDoubt |= delivery.inDoubt());
    answered(round, new Answers(target, round.items(), answers, delivery.secrets()));
  }

  /** Returns false if writes failed in this, so that the round must be made up anew. */
  private boolean fitUpdates(Round round) throws InterruptedException {
    Map<BulkItem, RuntimeException> failures;
    try {
      failures = Respelling.apply(target, round.items());
    } catch (SearchException e) {
      refused(round, e, false);
      return false;
    }
    failures.forEach((item, failure) -> fail(List.of(item), failure));
    pending.removeIf(failures::containsKey);
    return failures.isEmpty();
  }

  private void answered(Round round, Answers answers) throws InterruptedException {
    starved = 0;
    // An engine that takes some of each request is slow, not stuck.
    if (answers.anyIsFinal()) {
      retry = 0;
      maxBytes += maxBytes < Integer.MAX_VALUE ? maxBytes / 4 : 0;
    } else if (answers.anyLacksMemory()) {
      maxBytes = round.bytes() / 2;
    }
    carryOn(answers.settle(retry < backoff.retries()), round);
    if (answers.needsPause()) {
      backoff.pause(retry++);
    }
  }

  /** The whole request failed. Unless its writes are failed here, they go again. */
  private void refused(Round round, SearchException failure, boolean inDoubt)
      throws InterruptedException {
    String error = failure.toString();
    boolean divisible = round.items().size() > 1 && (!inDoubt || round.isRepeatable());
    if (failure.status() == 413 && divisible) {
      target.maxRequestBytes.accumulateAndGet(round.bytes() / 2, Math::min);
    } else if (Refusals.isOutOfMemory(error) && divisible) {
      maxBytes = round.bytes() / 2;
      backoff.pause(0);
    } else if (Refusals.needsCreate(error)
        && round.items().stream().anyMatch(item -> item.action.isPlainIndex())) {
      target.isDataStream = true;
    } else if (failure.status() == 401
        || (failure.status() == 403 && !error.contains("cluster_block_exception"))
        || failure instanceof NoCredentialsException) {
      halt(failure);
    } else if (Thread.currentThread().isInterrupted()
        || (Refusals.isOutOfMemory(error) && ++starved >= MAX_STARVED)) {
      failPending(failure);
    } else {
      // If only some of its writes kept the request from being repeated, the others still may be.
      boolean mixed = inDoubt && !round.isRepeatable() && backoff.retries() > 0;
      Map<Boolean, List<BulkItem>> again =
          round.items().stream()
              .collect(Collectors.partitioningBy(item -> mixed && item.action.isRepeatable()));
      fail(again.getOrDefault(false, List.of()), failure);
      carryOn(again.getOrDefault(true, List.of()), round);
    }
  }

  private void carryOn(List<BulkItem> again, Round round) {
    pending = new ArrayList<>(again);
    pending.addAll(round.later());
  }

  private void halt(RuntimeException failure) {
    ledger.halt(failure);
    failPending(failure);
  }

  private void failPending(RuntimeException failure) {
    fail(pending, failure);
    pending = List.of();
  }

  private void fail(List<BulkItem> items, RuntimeException failure) {
    int status = failure instanceof SearchException refusal ? refusal.status() : 0;
    String type = failure instanceof SearchException refusal ? refusal.type().orElse(null) : null;
    for (BulkItem item : items) {
      ledger.fail(
          item.failure(status, type, String.valueOf(failure.getMessage())),
          item.onFailure,
          failure);
    }
  }
}
