package dev.searchwright.processor.read.mapping;

import dev.searchwright.processor.model.Kind;
import dev.searchwright.processor.model.Shape;
import dev.searchwright.processor.read.jackson.Builtin;
import dev.searchwright.processor.read.jackson.Scalar;
import dev.searchwright.processor.read.source.Annotated;
import dev.searchwright.processor.read.source.Reading;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads {@code @Completion}. */
final class CompletionReader {
  private static final Pattern DISTANCE = Pattern.compile("(\\d+(?:\\.\\d+)?) ?(m|km|mi)");
  private static final double EQUATOR_METERS = 2 * Math.PI * 6_378_137;
  private static final double POLE_TO_POLE_METERS = Math.PI * 6_356_752.314245;

  private CompletionReader() {}

  /**
   * The length of a place's geohash. For a distance, it is the one that the engines would choose.
   */
  private static int precision(Reading reading, Annotated place) {
    Matcher distance = DISTANCE.matcher(place.text("distance"));
    if (!place.has("distance")
        || !reading.check(
            !place.has("precision"), place, "distance", "stands in for the precision. Keep one")
        || !reading.check(
            distance.matches(),
            place,
            "distance",
            "must be a number of m, km or mi, such as \"5km\"")) {
      return place.number("precision").intValue();
    }
    double meters =
        Double.parseDouble(distance.group(1))
            * Map.of("km", 1000.0, "mi", 1609.344).getOrDefault(distance.group(2), 1.0);
    double cellsAround =
        Math.ceil(EQUATOR_METERS * (1 + POLE_TO_POLE_METERS / EQUATOR_METERS) / meters);
    int bits = (int) Math.min(65, Math.ceil(Math.log(cellsAround) / Math.log(2)));
    // Two characters halve the width five times: the first three times, and the second twice.
    int tooFine = 2 * (bits / 5) + (bits % 5 + 2) / 3;
    return Math.max(1, Math.min(12, tooFine - 1));
  }

  static Shape read(Reading reading, Annotated completion, Scalar scalar) {
    List<Shape.Context> contexts = new ArrayList<>();
    for (String member : List.of("categories", "places")) {
      for (Annotated context : completion.annotations(member)) {
        String name = context.text("name");
        String from = context.text("from");
        int precision = member.equals("places") ? precision(reading, context) : 0;
        reading.check(
            member.equals("categories") || (precision >= 1 && precision <= 12),
            context,
            "precision",
            "must be from 1 to 12");
        reading.check(
            name.matches("[\\w-]+")
                && contexts.stream().noneMatch(other -> other.name().equals(name)),
            context,
            "name",
            "must be unique, and made of letters, digits, _ and -");
        reading.check(
            !from.isEmpty() || scalar.stored() == Builtin.COMPLETION_INPUT,
            context,
            "from",
            "is missing, and a string cannot carry a context. Name a property, or make this one a CompletionInput");
        contexts.add(
            new Shape.Context(
                name,
                precision,
                from.isEmpty() ? null : new Shape.Reference(from, context.site("from"))));
      }
    }
    reading.check(
        contexts.size() <= 10,
        completion,
        "categories",
        "and its places are more than the 10 contexts that the engines allow");
    return Shape.of(Kind.COMPLETION, "completion", scalar.value())
        .with("analyzer", completion.text("analyzer"))
        .withContexts(contexts);
  }
}
