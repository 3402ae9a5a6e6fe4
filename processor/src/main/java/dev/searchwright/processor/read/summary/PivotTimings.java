package dev.searchwright.processor.read.summary;

import dev.searchwright.processor.model.PivotTiming;
import dev.searchwright.processor.model.Shape;
import dev.searchwright.processor.read.source.Annotated;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the members about time that {@code @Pivot} and {@code @Latest} have in common. */
final class PivotTimings {
  private PivotTimings() {}

  static PivotTiming read(SummaryReader shared, Shape.@Nullable Reference retentionOf) {
    Annotated pivot = shared.annotation;
    boolean isContinuous = !pivot.text("sync").isEmpty();
    for (String member : List.of("delay", "frequency", "fullPass")) {
      shared.reading.check(
          isContinuous || pivot.text(member).isEmpty(),
          pivot,
          member,
          "is only for continuous mode. Name a date property in sync");
    }
    return new PivotTiming(
        isContinuous ? SummaryReader.reference(pivot, "sync") : null,
        shared.length(pivot, "frequency", 1000, 3_600_000, "from 1s to 1h"),
        shared.length(pivot, "fullPass", 1000),
        shared.length(pivot, "retention", 60_000),
        retentionOf);
  }
}
