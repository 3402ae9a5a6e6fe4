package dev.searchwright.internal.bulk;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Turns what a caller gives into writes.
 *
 * @param <T> a document, or an operation on one
 */
public interface BulkSource<T> {
  /** The id of its document, if it has one. */
  @Nullable String id(T given);

  /** The write for it. It throws if there can be none. */
  BulkAction action(T given, @Nullable String id);

  /** Who is told if its write fails, if anyone. */
  @Nullable Consumer<ItemFailure> onFailure(T given);
}
