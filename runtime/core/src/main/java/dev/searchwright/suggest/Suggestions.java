package dev.searchwright.suggest;

import java.util.ArrayList;
import java.util.List;

/**
 * The result of a suggester.
 *
 * @param entries one for each word of the text from a term suggester; otherwise one for all of it
 * @param <O> the type of one suggestion
 */
public record Suggestions<O>(List<Entry<O>> entries) {
  /** The suggestions of all entries, in order. */
  public List<O> options() {
    List<O> all = new ArrayList<>();
    for (Entry<O> entry : entries) {
      all.addAll(entry.options);
    }
    return List.copyOf(all);
  }

  /**
   * A piece of the text, with what could stand there.
   *
   * @param text the piece, as analysed
   * @param offset where it starts in the text
   * @param length its length there
   * @param options the suggestions, best first
   * @param <O> the type of one suggestion
   */
  public record Entry<O>(String text, int offset, int length, List<O> options) {}
}
