package dev.searchwright.internal.dialect;

import dev.searchwright.internal.json.DialectSource;
import dev.searchwright.internal.tree.SearchNode;

/**
 * One difference between the engines, or one fault of theirs, and the request that gets the right
 * answer all the same. It runs after cursors and checkpoints have hashed the request, and never
 * refuses one: that is a rule's job.
 */
interface Workaround {
  /** It sees only the requests that may hold a node of one of these {@code NodeType.bits}. */
  long bits();

  /**
   * The request to send. Use {@link DialectSource#mayBe} where the change harms neither engine, so
   * that {@code toJson()} is right on both and the client need not ask.
   */
  SearchNode apply(SearchNode search, DialectSource engine);
}
