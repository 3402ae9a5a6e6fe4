package dev.searchwright.suggest;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.schema.Family;
import dev.searchwright.internal.schema.FieldModel;

/**
 * Corrections for a whole text: "did you mean". A field with shingles gives the best ones.
 *
 * @param <S> the scope it is valid in
 */
public final class PhraseSuggester<S>
    extends ConfigurableSuggester<S, PhraseSuggester.Option, PhraseSuggester<S>> {
  // The engine does not escape what it highlights, so it marks with these and the tags come later.
  private static final String START = "\uE000";
  private static final String END = "\uE001";

  /**
   * A corrected text.
   *
   * @param text the whole text
   * @param score how likely it is
   * @param highlighted the text as HTML, escaped, with each correction in {@code <em>}
   */
  public record Option(String text, double score, String highlighted) {}

  PhraseSuggester(Request request) {
    super(request);
  }

  static <S> PhraseSuggester<S> of(Request request) {
    return new PhraseSuggester<>(
        request.with(
            Options.NONE.with(
                "highlight",
                Fragment.of(Options.NONE.with("pre_tag", START).with("post_tag", END)))));
  }

  /** Corrects at most this many words; 1 by default. */
  public PhraseSuggester<S> maxErrors(int words) {
    return with(request.options.with("max_errors", Checks.atLeast(1, words, what("maxErrors"))));
  }

  /** Offers only what scores this many times the text's own score; 1 by default, 0 for all. */
  public PhraseSuggester<S> confidence(double factor) {
    return with(request.options.with("confidence", Checks.notNegative(factor, what("confidence"))));
  }

  /** The most words in one of the field's shingles; by default taken from its analyzer. */
  public PhraseSuggester<S> gramSize(int words) {
    return with(request.options.with("gram_size", Checks.atLeast(1, words, what("gramSize"))));
  }

  /** Adds a field to take the corrections of single words from, such as one without shingles. */
  public PhraseSuggester<S> candidatesFrom(TextSuggesters<S> field, SuggestMode mode) {
    Family.requireUnshared(FieldModel.of(field), "candidatesFrom");
    Options generator =
        Options.NONE.with("field", FieldModel.of(field).path()).with("suggest_mode", mode);
    return with(request.options.append("direct_generator", Fragment.of(generator)));
  }

  @Override
  PhraseSuggester<S> copy(Request changed) {
    return new PhraseSuggester<>(changed);
  }

  @Override
  Option readOption(JsonIn in) {
    String text = null;
    String marked = null;
    double score = 0;
    for (String name = in.firstMember(); name != null; name = in.nextMember()) {
      switch (name) {
        case "text" -> text = in.text();
        case "highlighted" -> marked = in.text();
        case "score" -> score = in.doubleValue();
        default -> in.skip();
      }
    }
    String plain = in.required(text, "text");
    return new Option(plain, score, html(marked == null ? plain : marked));
  }

  private static String html(String marked) {
    String escaped =
        marked
            .replace("&", "&amp;")
            .replace("<", "&lt;")
            .replace(">", "&gt;")
            .replace("\"", "&quot;")
            .replace("'", "&#x27;");
    return escaped.replace(START, "<em>").replace(END, "</em>");
  }
}
