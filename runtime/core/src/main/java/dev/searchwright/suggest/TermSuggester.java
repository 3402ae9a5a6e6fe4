package dev.searchwright.suggest;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.json.JsonIn;

/**
 * Corrections for each word of a text, from the words in a field.
 *
 * @param <S> the scope it is valid in
 */
public final class TermSuggester<S>
    extends ConfigurableSuggester<S, TermSuggester.Option, TermSuggester<S>> {
  /**
   * A corrected word.
   *
   * @param text the word
   * @param score how close it is, up to 1
   * @param frequency the number of documents that have it
   */
  public record Option(String text, double score, long frequency) {}

  TermSuggester(Request request) {
    super(request);
  }

  /** Chooses the words that get corrections; by default those missing from the index. */
  public TermSuggester<S> mode(SuggestMode mode) {
    return with(request.options.with("suggest_mode", mode));
  }

  /** How far a correction may be from the word: 1, or by default 2. */
  public TermSuggester<S> maxEdits(int edits) {
    return with(request.options.with("max_edits", edits(edits)));
  }

  /** How many letters at the start have to be right; 1 by default. */
  public TermSuggester<S> prefixLength(int letters) {
    return with(
        request.options.with("prefix_length", Checks.atLeast(0, letters, what("prefixLength"))));
  }

  /** Leaves shorter words alone; 4 by default. */
  public TermSuggester<S> minWordLength(int letters) {
    return with(
        request.options.with("min_word_length", Checks.atLeast(1, letters, what("minWordLength"))));
  }

  /** Puts the most frequent correction first, rather than the closest. */
  public TermSuggester<S> byFrequency() {
    return with(request.options.with("sort", "frequency"));
  }

  @Override
  TermSuggester<S> copy(Request changed) {
    return new TermSuggester<>(changed);
  }

  @Override
  Option readOption(JsonIn in) {
    String text = null;
    double score = 0;
    long frequency = 0;
    for (String name = in.firstMember(); name != null; name = in.nextMember()) {
      switch (name) {
        case "text" -> text = in.text();
        case "score" -> score = in.doubleValue();
        case "freq" -> frequency = in.longValue();
        default -> in.skip();
      }
    }
    return new Option(in.required(text, "text"), score, frequency);
  }
}
