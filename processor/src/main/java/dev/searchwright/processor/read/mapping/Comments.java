package dev.searchwright.processor.read.mapping;

import dev.searchwright.processor.model.Names;
import dev.searchwright.processor.read.jackson.Property;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.lang.model.element.ElementKind;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/** Takes a property's own Javadoc over to its descriptor. */
public final class Comments {
  private static final Pattern BLOCK_TAG = Pattern.compile("(?m)^\\s*@");
  private static final Pattern LINK = Pattern.compile("\\{@(link|linkplain|value)\\b");

  private Comments() {}

  /** The description on one line, or empty. */
  public static String of(Property property, Elements elements) {
    String text = description(elements.getDocComment(property.element()));
    if (text.isEmpty() && property.owner().getKind() == ElementKind.RECORD) {
      text = ofComponent(elements.getDocComment(property.owner()), property.javaName());
    }
    // A link is resolved against its own file's imports.
    return LINK.matcher(text).replaceAll("{@code").replace("{@inheritDoc}", "");
  }

  private static String ofComponent(@Nullable String recordComment, String name) {
    if (recordComment == null || !recordComment.contains(name)) {
      return "";
    }
    Matcher tag =
        Pattern.compile("(?s)@param\\s+" + Pattern.quote(name) + "\\s(.*)").matcher(recordComment);
    return tag.find() ? Names.capitalize(description(tag.group(1))) : "";
  }

  private static String description(@Nullable String comment) {
    return comment == null ? "" : BLOCK_TAG.split(comment, 2)[0].replaceAll("\\s+", " ").strip();
  }
}
