package dev.searchwright.internal.codec;

import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.Options;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A date field's formats. A date is written in the first, and read in the first that fits. */
final class DateFormats {
  private static final List<String> DEFAULT = List.of(DateFormat.ISO, DateFormat.EPOCH_MILLIS);

  private final List<String> patterns;
  private final List<DateFormat> formats = new ArrayList<>();

  /**
   * Takes the patterns of generated code, or none for the default. The mapping's parameters show
   * which of them stand for a named format, which takes more than its pattern does.
   */
  DateFormats(List<String> patterns, Options parameters) {
    this.patterns = patterns.isEmpty() ? DEFAULT : patterns;
    String[] names = Objects.requireNonNullElse(parameters.text("format"), "").split("\\|\\|", -1);
    String tag = parameters.text("locale");
    Locale locale = tag == null ? Locale.ENGLISH : Locale.forLanguageTag(tag.replace('_', '-'));
    for (String pattern : this.patterns) {
      // One pattern more than there are names is a stricter way to write the first.
      int at = formats.size() - (patterns.size() == names.length + 1 ? 1 : 0);
      String name =
          at >= 0 && patterns.size() - names.length == formats.size() - at ? names[at] : pattern;
      DateFormat format = DateFormat.of(pattern, locale);
      boolean isNamed =
          pattern.equals(DateFormat.ISO)
              || !(name.equals(pattern) || name.isEmpty() || pattern.startsWith("epoch_"));
      formats.add(
          isNamed ? new NamedDateFormat(name.isEmpty() ? pattern : name, pattern, format) : format);
    }
  }

  /** The pattern that dates are written in. */
  String first() {
    return patterns.get(0);
  }

  boolean isDefault() {
    return patterns.equals(DEFAULT);
  }

  Fragment write(OffsetDateTime time) {
    return formats.get(0).write(time);
  }

  /** Null if the text is in none of the formats. */
  @Nullable OffsetDateTime find(String text) {
    for (DateFormat format : formats) {
      OffsetDateTime time = format.parse(text);
      if (time != null) {
        return time;
      }
    }
    return null;
  }

  OffsetDateTime parse(String text) {
    OffsetDateTime time = find(text);
    if (time == null) {
      throw new IllegalArgumentException(
          "\"" + text + "\" is in none of the date formats " + patterns);
    }
    return time;
  }
}
