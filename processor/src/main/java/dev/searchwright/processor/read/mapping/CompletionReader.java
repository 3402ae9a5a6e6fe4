package dev.searchwright.processor.read.mapping;

import dev.searchwright.processor.model.Kind;
import dev.searchwright.processor.model.Shape;
import dev.searchwright.processor.read.jackson.Builtin;
import dev.searchwright.processor.read.jackson.Scalar;
import dev.searchwright.processor.read.source.Annotated;
import dev.searchwright.processor.read.source.Reading;
import java.util.ArrayList;
import java.util.List;

/** Reads {@code @Completion}. */
final class CompletionReader {
  private CompletionReader() {}

  static Shape read(Reading reading, Annotated completion, Scalar scalar) {
    List<Shape.Context> contexts = new ArrayList<>();
    for (String member : List.of("categories", "places")) {
      for (Annotated context : completion.annotations(member)) {
        String name = context.text("name");
        String from = context.text("from");
        int precision = member.equals("places") ? context.number("precision").intValue() : 0;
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
