package dev.searchwright.maven;

import com.fasterxml.jackson.databind.JsonNode;
import dev.searchwright.processor.read.mapping.DateFormats;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Year;
import java.time.YearMonth;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Chooses the Java type that holds all that a date field's formats can say. */
final class DateTypes {
  private static final String ISO = "strict_date_optional_time";

  /** The format of a field that names none. */
  static final String STANDARD = ISO + "||epoch_millis";

  /** The pattern letters of each part, from years to fractions of a second. */
  private static final List<String> PARTS = List.of("[yu]", "[ML]", "[dD]", "[HhkK]", "s", "[Sn]");

  private static final int HOURS = 3;
  private static final int FRACTIONS = 5;

  private DateTypes() {}

  /** The format to declare; empty for the one that goes without saying. */
  static String format(MappedField field) {
    String format = field.parameters().path("format").asText();
    return format.equals(STANDARD) ? "" : format;
  }

  static boolean isDeclarable(MappedField field) {
    List<String> patterns = patterns(field);
    return (suitJava(patterns)
            || (!field.type().equals("date_range")
                && patterns.stream().allMatch(DateFormats::isUsableForText)))
        && (!hasWords(field)
            || field.parameters().path("locale").asText("en").matches("en.*|ROOT|"));
  }

  /** Whether its dates name months or days, which the processor then sets the locale for. */
  static boolean hasWords(MappedField field) {
    return patterns(field).stream()
        .anyMatch(pattern -> letters(pattern).matches(".*(MMM|LLL|E|a).*"));
  }

  /** The type for a field with these stored values. */
  static Class<?> of(MappedField field, Set<JsonNode> values) {
    List<String> patterns = patterns(field);
    if (!suitJava(patterns)) {
      return String.class;
    }
    int written = finest(patterns.get(0));
    int read = patterns.stream().mapToInt(DateTypes::finest).max().orElseThrow();
    boolean hasFractions =
        values.stream()
            .anyMatch(value -> value.asText().matches("\\d{11,}(?<!000)|.*:\\d\\d[.,]\\d*[1-9].*"));
    // A date is written in its first format, so only its own text would be saved again whole.
    if (written < read
        && (written <= HOURS || hasFractions)
        && !isTimeOfDay(patterns)
        && !field.type().equals("date_range")) {
      return String.class;
    }
    if (patterns.contains(ISO)) {
      return ofIso(values);
    }
    boolean hasOffset =
        patterns.stream().anyMatch(pattern -> letters(pattern).matches(".*[XxZzVO].*"));
    if (isTimeOfDay(patterns)) {
      return hasOffset ? OffsetTime.class : LocalTime.class;
    }
    if (hasOffset) {
      return OffsetDateTime.class;
    }
    if (patterns.get(0).startsWith("epoch_")) {
      return Instant.class;
    }
    return read >= HOURS
        ? LocalDateTime.class
        : List.<Class<?>>of(Year.class, YearMonth.class, LocalDate.class).get(read);
  }

  private static Class<?> ofIso(Set<JsonNode> values) {
    if (values.stream()
        .anyMatch(value -> value.asText().matches(".*T.*[+-](?!00(:?00)?$)[\\d:]+"))) {
      return OffsetDateTime.class;
    }
    if (!values.isEmpty()
        && values.stream().allMatch(value -> value.asText().matches("\\d{4}-\\d\\d-\\d\\d"))) {
      return LocalDate.class;
    }
    return !values.isEmpty()
            && values.stream().allMatch(value -> value.asText().matches("[\\d-]+T[\\d:.]+"))
        ? LocalDateTime.class
        : Instant.class;
  }

  private static List<String> patterns(MappedField field) {
    return DateFormats.patterns(format(field).isEmpty() ? ISO : format(field));
  }

  private static boolean suitJava(List<String> patterns) {
    return patterns.stream()
        .allMatch(pattern -> DateFormats.isUsable(pattern, isTimeOfDay(patterns)));
  }

  private static boolean isTimeOfDay(List<String> patterns) {
    return patterns.stream()
        .allMatch(pattern -> !letters(pattern).isEmpty() && !letters(pattern).matches(".*[yuY].*"));
  }

  private static int finest(String pattern) {
    String letters = letters(pattern);
    return letters.isEmpty()
        ? FRACTIONS
        : IntStream.range(0, PARTS.size())
            .filter(part -> letters.matches(".*" + PARTS.get(part) + ".*"))
            .max()
            .orElse(0);
  }

  private static String letters(String pattern) {
    return pattern.equals(ISO) || pattern.startsWith("epoch_")
        ? ""
        : pattern.replaceAll("'[^']*'", "");
  }
}
