package dev.searchwright.internal;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.internal.json.JsonOut;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The text that a request gives to the suggesters which have none of their own. */
public final class SharedText extends ResultKey<String> {
  /** Its member of {@code suggest}. */
  public static final String NAME = "text";

  private final String text;

  private SharedText(String text) {
    this.text = text;
  }

  /** Adds suggesters to a request's, with the text for those that have none. */
  public static ResultKeys attach(
      ResultKeys attached,
      @Nullable String sharedText,
      List<? extends SuggesterKey<?>> suggesters) {
    ResultKeys parts = sharedText == null ? attached : attached.plus(new SharedText(sharedText));
    boolean shared = parts.list().stream().anyMatch(SharedText.class::isInstance);
    for (SuggesterKey<?> suggester : suggesters) {
      Checks.that(
          Checks.present(suggester, "A suggester").hasText() || shared,
          suggester.derivedName(),
          "has no text: give it one, or call suggest(text, suggesters…)");
      parts = parts.plus(suggester);
    }
    return parts;
  }

  @Override
  protected String derivedName() {
    return NAME;
  }

  @Override
  protected String explicitName() {
    return NAME;
  }

  @Override
  protected void write(JsonOut out, ResultKeys siblings) {
    out.value(text);
  }

  @Override
  protected String read(JsonIn in) {
    return in.text();
  }
}
