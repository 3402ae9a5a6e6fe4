package dev.searchwright.processor.validate;

import dev.searchwright.processor.diagnostic.Problem;
import dev.searchwright.processor.diagnostic.Report;
import dev.searchwright.processor.model.ColumnModel;
import dev.searchwright.processor.model.Field;
import dev.searchwright.processor.model.Kind;
import dev.searchwright.processor.model.LatestModel;
import dev.searchwright.processor.model.Shape;
import dev.searchwright.processor.model.Summary;
import java.util.Objects;
import java.util.Optional;

/** Checks a {@code @Latest} against its source. */
public final class LatestValidator {
  private LatestValidator() {}

  public static void validate(LatestModel latest, Report report) {
    Summary summary = latest.summary();
    SummaryValidator validator = new SummaryValidator(summary, report);
    IndexNames.check(summary.index(), summary.indexSite(), report);
    validator.checkIndexes();
    for (ColumnModel part : summary.columns()) {
      Shape.Reference key = Objects.requireNonNull(part.of());
      validator
          .resolve(key, "a key")
          .filter(
              path -> path.field().kind() == Kind.DATE || SummaryValidator.hasSeveralValues(path))
          .ifPresent(
              path ->
                  validator.references.refuse(
                      key, "a key", "name a single keyword, number, boolean or IP address"));
    }
    validator
        .resolve(latest.sort(), "sort")
        .filter(path -> path.field().kind() != Kind.DATE || SummaryValidator.hasSeveralValues(path))
        .ifPresent(
            path -> validator.references.refuse(latest.sort(), "sort", "name a single date"));
    validator.checkSync(latest.timing());
    for (Field field : summary.source().fields()) {
      complaint(field.kind())
          .ifPresent(
              fix ->
                  report.add(
                      Problem.BAD_SOURCE,
                      summary.sourceSite(),
                      summary.source().type().simpleName(),
                      fix));
    }
  }

  /** Why a copy would not read as its original does. */
  private static Optional<String> complaint(Kind property) {
    return Optional.ofNullable(
        switch (property) {
          case ID ->
              "a copy has the id of its key, so the original's would be lost. Use a class whose @Id has inSource = true";
          case OTHERS ->
              "it takes in any member, and so would read the one that names a copy's job. Use a class without @JsonAnySetter";
          default -> null;
        });
  }
}
