package dev.searchwright.maven;

import com.fasterxml.jackson.databind.JsonNode;
import dev.searchwright.annotation.CategoryContext;
import dev.searchwright.annotation.Completion;
import dev.searchwright.annotation.GeoContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Declares completion fields. */
final class Completions {
  private Completions() {}

  /** Takes what the engines report on each completion field, whether it was asked for or not. */
  static void dropDefaults(Parameters parameters) {
    Map.of(
            "analyzer",
            "simple",
            "preserve_separators",
            "true",
            "preserve_position_increments",
            "true",
            "max_input_length",
            "50")
        .forEach(parameters::is);
  }

  /** Empty if a context is one that the annotation cannot say. */
  static Optional<Annotation> annotation(Parameters parameters, Outline outline) {
    dropDefaults(parameters);
    List<Annotation.Inner> categories = new ArrayList<>();
    List<Annotation.Inner> places = new ArrayList<>();
    for (JsonNode context : Trees.elements(parameters.take("contexts"))) {
      boolean isPlace = context.path("type").asText().equalsIgnoreCase("geo");
      String name = context.path("name").asText();
      String precision = context.path("precision").asText("6");
      Optional<Outline.Place> from =
          outline
              .searchable(context.path("path").asText())
              .filter(
                  source ->
                      source.field().type().equals(isPlace ? "geo_point" : "keyword")
                          && source.scope().isEmpty()
                          && !source.field().parameters().has("normalizer"));
      if (!name.matches("[\\w-]+")
          || !precision.matches("[1-9]|1[0-2]")
          || context.has("path") != from.isPresent()) {
        return Optional.empty();
      }
      Annotation annotation =
          Annotation.of(isPlace ? GeoContext.class : CategoryContext.class).text("name", name);
      annotation =
          precision.equals("6")
              ? annotation
              : annotation.with("precision", new Annotation.Literal(precision));
      (isPlace ? places : categories)
          .add(
              new Annotation.Inner(
                  annotation.text("from", from.map(Outline.Place::javaPath).orElse(""))));
    }
    return Optional.of(
        Annotation.of(Completion.class)
            .text("analyzer", parameters.text("analyzer"))
            .array("categories", categories)
            .array("places", places));
  }
}
