package dev.searchwright.processor.read.source;

import dev.searchwright.processor.diagnostic.Problem;
import dev.searchwright.processor.diagnostic.Report;
import dev.searchwright.processor.diagnostic.Site;
import dev.searchwright.processor.model.Names;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;

/** The processor's options, given to the compiler as {@code -Asearchwright.naming=SNAKE_CASE}. */
public enum Option {
  /** The mapper-wide naming strategy. */
  NAMING(Stream.of(NamingStrategy.values()).map(Enum::name).toList()),

  /** Whether {@code XQuery} and {@code XAggs} are written for a class that does not say. */
  BUILDERS(List.of("true", "false")),
  /** Whether each class with Spring Data Elasticsearch's {@code @Document} is a document. */
  SPRING_DATA(List.of("false", "true")),
  /** The {@code FieldNamingStrategy} that Spring is set up with. */
  SPRING_NAMING(List.of("LOWER_CAMEL_CASE", "SNAKE_CASE"));

  /** The first is the default. */
  @SuppressWarnings("ImmutableEnumChecker")
  private final List<String> choices;

  Option(List<String> choices) {
    this.choices = choices;
  }

  public String key() {
    return "searchwright." + Names.flatten(name().toLowerCase(Locale.ROOT).replace('_', '.'));
  }

  /** The value given, or else the default; an unknown one is reported on the class at hand. */
  public String read(Map<String, String> given, Report report, TypeElement type) {
    String value = Objects.requireNonNullElse(given.get(key()), choices.get(0));
    if (choices.contains(value)) {
      return value;
    }
    report.add(Problem.BAD_OPTION, Site.of(type), key(), value, choices);
    return choices.get(0);
  }
}
