package dev.searchwright.processor.read.mapping;

import dev.searchwright.processor.diagnostic.Problem;
import dev.searchwright.processor.diagnostic.Site;
import dev.searchwright.processor.model.Kind;
import dev.searchwright.processor.model.Shape;
import dev.searchwright.processor.model.Value;
import dev.searchwright.processor.read.jackson.Builtin;
import dev.searchwright.processor.read.jackson.Property;
import dev.searchwright.processor.read.source.Annotated;
import dev.searchwright.processor.read.source.Reading;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;

/** Reads how a date is stored, from {@code @DateTime} or {@code @JsonFormat}. */
final class DateReader {
  private DateReader() {}

  /** Gives a date or date range its format. */
  static Shape withFormat(Reading reading, Property property, Builtin type, Shape shape) {
    Optional<Annotated> ours =
        property.ours("DateTime").filter(annotation -> !annotation.text("format").isEmpty());
    // Jackson formats no string or number as a date.
    Optional<Annotated> jackson =
        property.jackson("JsonFormat").filter(annotation -> type.kind == Kind.DATE);
    String fromJackson =
        jackson.map(annotation -> jacksonFormat(reading, annotation, type)).orElse("");
    String format =
        ours.map(annotation -> annotation.text("format"))
            .orElse(fromJackson.isEmpty() ? DateFormats.standard(type) : fromJackson);
    if (format.isEmpty()) {
      return shape;
    }
    Site site =
        ours.map(annotation -> annotation.site("format"))
            .or(() -> jackson.map(annotation -> annotation.site("pattern")))
            .orElse(property.site());
    List<String> patterns = DateFormats.patterns(format);
    if (!fromJackson.isEmpty() && !patterns.get(0).equals(fromJackson)) {
      reading.report(
          Problem.BAD_DATE_FORMAT,
          site,
          format,
          property.site(),
          "differs from its @JsonFormat. Keep one, or start with the same pattern");
    }
    if (type == Builtin.LONG && !patterns.get(0).startsWith("epoch_")) {
      reading.report(
          Problem.BAD_DATE_FORMAT,
          site,
          format,
          property.site(),
          "does not say what a long counts. Start it with epoch_millis or epoch_second, or use a date type");
    }
    for (String pattern : patterns) {
      DateFormats.complaint(pattern, type)
          .ifPresent(
              complaint ->
                  reading.report(
                      Problem.BAD_DATE_FORMAT, site, pattern, property.site(), complaint));
    }
    // The engines' default locale spells month and day names differently from JDK to JDK.
    boolean hasWords =
        patterns.stream()
            .map(Value::letters)
            .anyMatch(letters -> letters.matches(".*(MMM|LLL|E|a).*"));
    return shape
        .with("format", format)
        .with("locale", hasWords ? "en" : "")
        .withValue(shape.value().withDates(patterns));
  }

  private static String jacksonFormat(Reading reading, Annotated format, Builtin type) {
    reading.check(
        !format.has("timezone") || format.text("timezone").matches("(Etc/)?(UTC|GMT)|Z"),
        format,
        "timezone",
        "is not the UTC that dates are stored in. Remove it, and put an offset (XXX) in the pattern if you need one");
    reading.check(
        !format.has("locale") || format.text("locale").startsWith("en"),
        format,
        "locale",
        "is not English, which dates are stored in. Remove it");
    String shape = format.text("shape");
    if (!shape.matches("NUMBER.*|ARRAY")) {
      return format.text("pattern");
    }
    boolean isInstant =
        EnumSet.of(Builtin.INSTANT, Builtin.DATE, Builtin.OFFSET_DATE_TIME, Builtin.ZONED_DATE_TIME)
            .contains(type);
    reading.check(
        isInstant && !shape.equals("ARRAY"),
        format,
        "shape",
        "gives a form that the engines do not read as a date. Use Shape.STRING");
    return type == Builtin.DATE || shape.equals("NUMBER_INT") ? "epoch_millis" : "epoch_second";
  }
}
