package dev.searchwright.maven;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The value of an option such as {@code host.*,message}, in which a star stands for any text. */
final class PathPatterns {
  private final String option;
  private final Map<String, Pattern> patterns = new LinkedHashMap<>();

  PathPatterns(String option, String value) {
    this.option = option;
    Arrays.stream(value.split(",", -1))
        .map(String::strip)
        .filter(text -> !text.isEmpty())
        .forEach(text -> patterns.put(text, compile(text)));
  }

  static Pattern compile(String text) {
    return Pattern.compile(
        Arrays.stream(text.split("\\*", -1)).map(Pattern::quote).collect(Collectors.joining(".*")));
  }

  boolean isEmpty() {
    return patterns.isEmpty();
  }

  boolean matches(String path) {
    return patterns.values().stream().anyMatch(pattern -> pattern.matcher(path).matches());
  }

  /** Refuses a pattern that matches no field, which is likely to be misspelt. */
  void check(List<MappedField> documents) {
    patterns.forEach(
        (text, pattern) -> {
          if (documents.stream()
              .flatMap(document -> document.all().skip(1))
              .noneMatch(field -> pattern.matcher(field.path()).matches())) {
            List<String> top =
                documents.stream()
                    .flatMap(document -> document.children().keySet().stream())
                    .distinct()
                    .sorted()
                    .limit(60)
                    .toList();
            throw new IllegalArgumentException(
                "searchwright."
                    + option
                    + " has "
                    + text
                    + ", which matches no field. The paths start with "
                    + String.join(", ", top));
          }
        });
  }
}
