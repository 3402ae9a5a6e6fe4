package dev.searchwright.query;

import dev.searchwright.internal.json.Json;
import dev.searchwright.internal.tree.SortNode;
import dev.searchwright.value.Script;

/**
 * The sort keys that belong to no single field.
 *
 * @param <S> the scope they are valid in: a document class, or the class of a nested path
 */
public interface ScopeSorts<S> {
  /** Orders by the number that a script gives for each document, smallest first. */
  default ScriptSort<S> byScript(Script number) {
    return ScriptSort.of("number", number);
  }

  /** Orders by the string that a script gives for each document, smallest first. */
  default ScriptSort<S> byScriptText(Script text) {
    return ScriptSort.of("string", text);
  }

  /**
   * One key written as JSON, such as {@code {"price":{"order":"desc"}}}. Only the engine checks it.
   * Never build it from a user's input.
   */
  default Sort<S> rawSort(String json) {
    return new Sort<>(SortNode.raw(Json.checked(json, "A raw sort key")));
  }
}
