package dev.searchwright.processor.validate;

import dev.searchwright.processor.diagnostic.Report;
import dev.searchwright.processor.model.ColumnModel;
import dev.searchwright.processor.model.FieldPath;
import dev.searchwright.processor.model.Kind;
import dev.searchwright.processor.model.RollupModel;
import dev.searchwright.processor.model.Summary;
import java.util.HashSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** Checks a rollup against its source. */
public final class RollupValidator {
  private RollupValidator() {}

  public static void validate(RollupModel rollup, Report report) {
    Summary summary = rollup.summary();
    SummaryValidator validator = new SummaryValidator(summary, report);
    IndexNames.check(summary.index(), summary.indexSite(), report);
    validator.checkIndexes();
    Set<String> seen = new HashSet<>();
    for (ColumnModel column : summary.columns()) {
      validator
          .source(column)
          .flatMap(path -> complaint(column, path, seen))
          .ifPresent(
              complaint ->
                  validator.references.refuse(
                      Objects.requireNonNull(column.of()), "a rollup", complaint));
    }
  }

  private static Optional<String> complaint(ColumnModel column, FieldPath path, Set<String> seen) {
    Kind kind = path.field().kind();
    if (!seen.add(path.javaPath() + " " + (column.isGroup() ? "" : column.type()))) {
      return Optional.of("it is named twice. Keep one");
    }
    if (!column.isGroup()) {
      return kind.isNumber() || kind == Kind.DATE
          ? Optional.empty()
          : Optional.of("metrics are kept for numbers and dates. Put it in terms");
    }
    if (column.type() == ColumnModel.Type.DATE_HISTOGRAM
        && Resolutions.of(column) < Resolutions.of(path.field())) {
      return Optional.of(
          "it is stored more coarsely than the interval, so documents would arrive in intervals that are closed. Choose a longer interval");
    }
    if (SummaryValidator.hasSeveralValues(path)) {
      return Optional.of(
          "it has several values, so a document would be counted several times. Group by a single value");
    }
    return path.field()
        .shape()
        .parameter("normalizer")
        .filter(name -> !name.equals("lowercase"))
        .map(name -> "the rollup index would lack its normalizer. Group by a plain keyword");
  }
}
