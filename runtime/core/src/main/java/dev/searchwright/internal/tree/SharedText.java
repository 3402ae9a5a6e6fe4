package dev.searchwright.internal.tree;

import dev.searchwright.internal.ResultKey;
import dev.searchwright.internal.ResultKeys;
import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.JsonIn;
import java.util.Collection;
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
      Collection<? extends SuggesterKey<?>> suggesters) {
    ResultKeys parts = sharedText == null ? attached : attached.plus(new SharedText(sharedText));

    for (SuggesterKey<?> suggester : suggesters) {
      if (!Checks.present(suggester, "A suggester").hasText()
          && parts.list().stream().noneMatch(SharedText.class::isInstance)) {
        suggester.requireText();
      }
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
  protected Fragment node(String name, ResultKeys siblings) {
    return new SuggesterNode(name, SectionType.SHARED_TEXT, Fragment.of(text));
  }

  @Override
  protected String read(JsonIn in) {
    return in.text();
  }
}
