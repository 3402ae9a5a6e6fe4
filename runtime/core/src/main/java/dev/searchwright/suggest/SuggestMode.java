package dev.searchwright.suggest;

/** Which words of the text get corrections. */
public enum SuggestMode {
  /** Only words that are not in the index. */
  MISSING,
  /** Any word, but only with corrections that are in more documents than it is. */
  POPULAR,
  /** Any word. */
  ALWAYS
}
