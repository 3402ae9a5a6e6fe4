package dev.searchwright.internal.bulk;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A write that has been taken and is not settled yet. One thread at a time works on it. */
final class BulkItem {
  /** Someone else may change the document this often between its fetch and its update. */
  private static final int MAX_OVERTAKEN = 20;

  final long position;

  /** Who is told if it fails; without one, the failure is kept for the caller. */
  final @Nullable Consumer<ItemFailure> onFailure;

  BulkAction action;

  /** Whether an earlier attempt may have applied it. */
  boolean inDoubt;

  /** What is sent in place of an update, if the stored document spells its fields otherwise. */
  @Nullable BulkAction respelled;

  private int overtaken;

  BulkItem(long position, BulkAction action, @Nullable Consumer<ItemFailure> onFailure) {
    this.position = position;
    this.action = action;
    this.onFailure = onFailure;
  }

  BulkAction sent() {
    return respelled == null ? action : respelled;
  }

  /**
   * Counts a conflict, and says whether it was with the version that {@link #respelled} was made
   * for.
   */
  boolean mayBeFittedAgain() {
    return respelled != null && !action.isConditional() && ++overtaken < MAX_OVERTAKEN;
  }

  ItemFailure failure(int status, @Nullable String type, String reason) {
    return new ItemFailure(position, action.id, status, type, reason, inDoubt);
  }
}
