package dev.searchwright.internal.bulk;

import dev.searchwright.internal.documents.DocumentReply;
import dev.searchwright.internal.reply.EngineError;
import dev.searchwright.internal.transport.Refusals;
import dev.searchwright.internal.transport.Secrets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** The engine's answer to each write of one request, and what follows from it. */
final class Answers {
  private enum Verdict {
    WRITTEN,
    DROPPED,
    FAILED,
    TRY_LATER,
    SEND_AS_CREATE,
    FIT_AGAIN
  }

  private final BulkTarget target;
  private final List<BulkItem> items;
  private final List<DocumentReply<Void>> replies;
  private final Secrets secrets;
  private final Verdict[] verdicts;
  private boolean needsPause;

  Answers(
      BulkTarget target, List<BulkItem> items, List<DocumentReply<Void>> replies, Secrets secrets) {
    this.target = target;
    this.items = items;
    this.replies = replies;
    this.secrets = secrets;
    this.verdicts = new Verdict[items.size()];
    Arrays.setAll(verdicts, i -> judge(items.get(i), replies.get(i)));
  }

  private static Verdict judge(BulkItem item, DocumentReply<Void> reply) {
    BulkAction action = item.action;
    if (reply.error == null) {
      return reply.isDropped() ? Verdict.DROPPED : Verdict.WRITTEN;
    }
    if (reply.status == 409 && action.judge != null) {
      return Verdict.WRITTEN;
    }
    String error = reply.error.toString();
    if (action.isPlainIndex() && Refusals.needsCreate(error)) {
      return Verdict.SEND_AS_CREATE;
    }
    if ((reply.status == 409 || reply.status == 404) && item.mayBeFittedAgain()) {
      return Verdict.FIT_AGAIN;
    }
    // A shard that is unavailable may have become so after its primary had written.
    boolean safe =
        reply.status == 429
            || Refusals.isWriteBlock(error)
            || (reply.status == 503 && action.isRepeatable());
    return safe ? Verdict.TRY_LATER : Verdict.FAILED;
  }

  boolean anyIsFinal() {
    return Arrays.stream(verdicts).anyMatch(verdict -> verdict != Verdict.TRY_LATER);
  }

  boolean anyLacksMemory() {
    return replies.stream()
        .anyMatch(reply -> reply.error != null && Refusals.isOutOfMemory(reply.error.toString()));
  }

  /** Enters what is final in the ledger, and returns the writes to send again. */
  List<BulkItem> settle(boolean mayRetry) {
    List<BulkItem> again = new ArrayList<>();
    Set<String> overridden = new HashSet<>();
    boolean anyWaits = Arrays.asList(verdicts).contains(Verdict.TRY_LATER);
    int written = 0;
    int dropped = 0;
    // Backwards, so that a retry never puts an older document over a later one with its id.
    for (int i = items.size() - 1; i >= 0; i--) {
      BulkItem item = items.get(i);
      Verdict verdict = verdicts[i];
      String id = item.action.id;
      item.inDoubt |= replies.get(i).status >= 500;
      if (verdict == Verdict.WRITTEN || (verdict == Verdict.TRY_LATER && overridden.contains(id))) {
        written++;
        if (item.action.judge != null) {
          item.action.judge.accept(replies.get(i).status);
        }
        if (id != null && anyWaits) {
          overridden.add(id);
        }
      } else if (verdict == Verdict.DROPPED) {
        dropped++;
      } else if (verdict == Verdict.SEND_AS_CREATE || verdict == Verdict.FIT_AGAIN) {
        if (verdict == Verdict.SEND_AS_CREATE) {
          target.isDataStream = true;
        }
        again.add(item);
      } else if (verdict == Verdict.TRY_LATER && mayRetry) {
        needsPause = true;
        again.add(item);
      } else {
        fail(item, replies.get(i));
      }
    }
    target.ledger.settle(written, dropped);
    Collections.reverse(again);
    return again;
  }

  /** Whether a write that {@link #settle} returned was refused for the time being. */
  boolean needsPause() {
    return needsPause;
  }

  private void fail(BulkItem item, DocumentReply<Void> reply) {
    EngineError error = Objects.requireNonNull(reply.error);
    target.ledger.fail(
        item.failure(reply.status, error.type(), secrets.hide(error.toString())),
        item.onFailure,
        null);
  }
}
