package dev.searchwright.processor.read.mapping;

import com.palantir.javapoet.TypeName;
import dev.searchwright.processor.diagnostic.Problem;
import dev.searchwright.processor.read.jackson.Property;
import dev.searchwright.processor.read.source.Annotated;
import dev.searchwright.processor.read.source.Reading;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The way from a document to the object being read, which keeps the walk within its limits. */
final class Trail {
  private static final int MAX_PATHS = 10_000;
  private static final int MAX_LEVELS = 20;

  private final Reading reading;
  private final List<Step> way = new ArrayList<>();
  private int paths;

  /** An object on the way from the document, and the property that led to it; none for a map. */
  private record Step(TypeName type, @Nullable Property via) {}

  /** Ends the walk as soon as a limit is passed. */
  static final class TooLarge extends RuntimeException {
    private static final long serialVersionUID = 1L;

    TooLarge(String limit) {
      super(limit);
    }
  }

  Trail(Reading reading) {
    this.reading = reading;
  }

  void enter(TypeName type, @Nullable Property via) {
    way.add(new Step(type, via));
  }

  void leave() {
    way.remove(way.size() - 1);
  }

  /** Whether the object is the document itself. */
  boolean isInDocument() {
    return way.size() == 1;
  }

  void countPath() {
    if (++paths > MAX_PATHS) {
      throw new TooLarge(MAX_PATHS + " paths");
    }
  }

  void requireRoom(Property property) {
    if (way.size() >= MAX_LEVELS) {
      throw new TooLarge(MAX_LEVELS + " levels, at " + property.site());
    }
  }

  /** Whether the walk stops here: at a declared depth, or at a cycle that has none. */
  boolean isCutOff(Property property, TypeName type) {
    Optional<Annotated> depth = property.ours("Depth");
    if (depth.isPresent()) {
      int limit = depth.get().number("value").intValue();
      reading.check(limit >= 1, depth.get(), "value", "must be at least 1");
      return way.stream()
              .filter(step -> step.via != null && step.via.element().equals(property.element()))
              .count()
          >= limit;
    }
    StringBuilder cycle = new StringBuilder(property.site().toString());
    for (int i = way.size() - 1; i >= 0; i--) {
      Property via = way.get(i).via;
      if (way.get(i).type.equals(type)) {
        reading.report(Problem.RECURSIVE_TYPE, property.site(), cycle + " -> " + type);
        return true;
      }
      if (via != null && via.ours("Depth").isPresent()) {
        break;
      }
      cycle.insert(0, via == null ? "" : via.site() + " -> ");
    }
    return false;
  }
}
