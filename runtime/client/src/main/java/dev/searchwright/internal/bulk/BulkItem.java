package dev.searchwright.internal.bulk;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A write that has been taken and is not settled yet. One thread at a time works on it. */
final class BulkItem {
  final long position;

  /** Who is told if it fails; without one, the failure is kept for the caller. */
  final @Nullable Consumer<ItemFailure> onFailure;

  BulkAction action;

  /** Whether an earlier attempt may have applied it. */
  boolean inDoubt;

  BulkItem(long position, BulkAction action, @Nullable Consumer<ItemFailure> onFailure) {
    this.position = position;
    this.action = action;
    this.onFailure = onFailure;
  }

  ItemFailure failure(int status, @Nullable String type, String reason) {
    return new ItemFailure(position, action.id, status, type, reason, inDoubt);
  }
}
