package dev.searchwright.processor.read.spring;

import dev.searchwright.processor.read.jackson.Builtin;
import dev.searchwright.processor.read.mapping.DateFormats;
import dev.searchwright.processor.read.source.Reading;
import java.util.List;
import java.util.Optional;

/** The patterns in which Spring writes and reads an entity's dates. */
final class SpringDates {
  private static final String DEFAULT = "strict_date_optional_time||epoch_millis";

  private SpringDates() {}

  /** The formats of a property that Spring converts as a date; empty if it has none. */
  private static Optional<String> format(EntityProperty property) {
    return property
        .field()
        .filter(field -> field.text("type").startsWith("Date"))
        .map(FieldParameters::format)
        .filter(format -> !format.isEmpty());
  }

  /**
   * The pattern that a date is written in, so that Spring reads it. A date without one is reported.
   */
  static String written(Reading reading, EntityProperty property, Builtin type, boolean byCodec) {
    Optional<String> format = format(property);
    String fix = "Give it @Field(type = FieldType.Date) with a format";
    if (format.isEmpty() && !byCodec && type == Builtin.LOCAL_DATE_TIME) {
      Unfollowed.warn(
          reading,
          property.site(),
          "The LocalDateTime " + property.site(),
          "is written as UTC here, but in the JVM's time zone by Spring. " + fix);
    } else if (format.isEmpty() && !byCodec && type != Builtin.DATE && type != Builtin.INSTANT) {
      Unfollowed.refuse(
          reading,
          property.site(),
          "Spring cannot read such a date back without a converter. "
              + fix
              + ", and not in a @MultiField");
    }
    if (format.isEmpty() && !byCodec && type == Builtin.DATE) {
      // Spring reads it only from a number, though with Jackson 3 it writes text.
      return "epoch_millis";
    }
    String first = format.orElse(DEFAULT).split("\\|\\|", -1)[0].strip();
    String pattern = pattern(first, type);
    if (!first.equals("epoch_millis")
        && !DateFormats.isUsable(pattern, type.isTimeOfDay())
        && format.isPresent()) {
      Unfollowed.refuse(
          reading,
          property.site(),
          "its date format \""
              + first
              + "\" counts weeks, or loses a part of the date. Put another format first");
    }
    if (type == Builtin.ZONED_DATE_TIME && pattern.replaceAll("'[^']*'", "").matches(".*[Vz].*")) {
      Unfollowed.warn(
          reading,
          property.site(),
          "The zone's name in " + property.site(),
          "is kept by Spring, but is read and written as its offset here. Store it in a ZoneId property, or leave the writes to Spring");
    }
    return pattern;
  }

  private static String pattern(String format, Builtin type) {
    if (format.contains("date_optional_time")) {
      return type == Builtin.LOCAL_DATE
          ? "uuuu-MM-dd"
          : "uuuu-MM-dd'T'HH:mm:ss.SSS" + (format.endsWith("nanos") ? "SSSSSS" : "") + "XXX";
    }
    if (format.equals("epoch_millis")) {
      return "epoch_whole_millis";
    }
    // Spring has a colon in the offset of the basic formats too.
    String pattern = DateFormats.patterns(format).get(0);
    return format.contains("basic_") && pattern.endsWith("XX") ? pattern + "X" : pattern;
  }

  /** The patterns of a mapping's formats; empty if one of them cannot be read. */
  static List<String> read(Json mapping, Builtin type) {
    List<String> patterns =
        DateFormats.patterns(mapping.has("format") ? mapping.text("format") : DEFAULT);
    return patterns.stream()
            .allMatch(
                pattern ->
                    type == Builtin.STRING
                        ? DateFormats.isUsableForText(pattern)
                        : DateFormats.isUsable(pattern, type.isTimeOfDay()))
        ? patterns
        : List.of();
  }

  /** Whether the engines take text in this pattern for a date when they map it by themselves. */
  static boolean isDetected(String pattern) {
    return pattern.matches("(uuuu|yyyy)-MM-dd('T'HH(:mm(:ss(\\.S+)?)?)?(XXX)?)?");
  }
}
