package dev.searchwright.internal.summary.rollup;

import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.summary.plan.ColumnType;
import dev.searchwright.internal.summary.source.Filters;
import dev.searchwright.internal.summary.source.Requests;
import dev.searchwright.internal.summary.source.Run;
import java.time.Instant;
import java.util.Comparator;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How far a rollup's source and its stored intervals reach in time. */
record Extents(Run run, RollupDocument documents) {
  /** The earliest source document, or the earliest before a moment. */
  @Nullable Instant firstInSource(@Nullable Instant before) {
    FieldModel<?> time = run.plan().time().source();
    return Requests.extreme(
        run.sender(),
        run.plan().sourceName(),
        Filters.between(time, null, before),
        ColumnType.MIN,
        time.path());
  }

  /** The start of the earliest stored interval. */
  @Nullable Instant firstStored() {
    return stored(ColumnType.MIN);
  }

  /** The start of the latest stored interval. */
  @Nullable Instant lastStored() {
    return stored(ColumnType.MAX);
  }

  /** Before this, neither the source nor the rollup has anything. */
  Instant earliest() {
    return Stream.of(firstInSource(null), firstStored())
        .filter(Objects::nonNull)
        .min(Comparator.naturalOrder())
        .orElse(Instant.MAX);
  }

  private @Nullable Instant stored(ColumnType end) {
    return Requests.extreme(
        run.sender(), run.plan().index(), documents.between(null, null), end, documents.timePath());
  }
}
