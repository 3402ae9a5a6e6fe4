package dev.searchwright.processor.read.mapping;

import dev.searchwright.processor.model.Names;
import dev.searchwright.processor.read.jackson.Property;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.lang.model.element.ElementKind;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/** Takes a property's own Javadoc over to its descriptor. */
final class Comments {
  private static final Pattern BLOCK_TAG = Pattern.compile("(?m)^\\s*@");

  private Comments() {}

  /** The description on one line, or empty. */
  static String of(Property property, Elements elements) {
    String text = description(elements.getDocComment(property.element()));
    if (text.isEmpty() && property.owner().getKind() == ElementKind.RECORD) {
      Pattern tag =
          Pattern.compile("(?s)@param\\s+" + Pattern.quote(property.javaName()) + "\\s(.*)");
      Matcher matcher =
          tag.matcher(Objects.requireNonNullElse(elements.getDocComment(property.owner()), ""));
      text = matcher.find() ? Names.capitalize(description(matcher.group(1))) : "";
    }
    // A link is resolved against its own file's imports.
    return text.replaceAll("\\{@(link|linkplain|value)\\b", "{@code").replace("{@inheritDoc}", "");
  }

  private static String description(@Nullable String comment) {
    return comment == null ? "" : BLOCK_TAG.split(comment, 2)[0].replaceAll("\\s+", " ").strip();
  }
}
