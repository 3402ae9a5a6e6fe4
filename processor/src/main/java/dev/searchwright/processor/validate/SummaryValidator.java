package dev.searchwright.processor.validate;

import dev.searchwright.processor.diagnostic.Problem;
import dev.searchwright.processor.diagnostic.Report;
import dev.searchwright.processor.model.ColumnModel;
import dev.searchwright.processor.model.Field;
import dev.searchwright.processor.model.FieldPath;
import dev.searchwright.processor.model.Kind;
import dev.searchwright.processor.model.Shape;
import dev.searchwright.processor.model.Summary;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** The checks that pivots and rollups share. */
final class SummaryValidator {
  final References references;
  private final Summary summary;
  private final Report report;

  SummaryValidator(Summary summary, Report report) {
    this.summary = summary;
    this.report = report;
    this.references = new References(summary.source(), report);
  }

  void checkIndexes() {
    checkSource();
    checkDestination();
  }

  /** Its own problems are reported when it is processed, so they are only counted here. */
  private void checkSource() {
    Report own = new Report();
    DocumentValidator.validate(summary.source(), own);
    if (own.hasErrors()) {
      report.add(
          Problem.BAD_SOURCE,
          summary.sourceSite(),
          summary.source().type().simpleName(),
          "it has errors. Fix those first");
    }
  }

  /** As the engines do, later parts of a list win, and a part that starts with a minus excludes. */
  private void checkDestination() {
    boolean matches = false;
    for (String part : summary.sourceIndex().split(",", -1)) {
      boolean excludes = part.startsWith("-");
      if (summary
          .index()
          .matches(Pattern.quote(excludes ? part.substring(1) : part).replace("*", "\\E.*\\Q"))) {
        matches = !excludes;
      }
    }
    if (matches || summary.index().equals(summary.source().index())) {
      report.add(
          Problem.DESTINATION_IN_SOURCE,
          summary.indexSite(),
          summary.index(),
          matches ? summary.sourceIndex() : summary.source().index());
    } else if (summary.index().equals("searchwright-checkpoints")) {
      report.add(
          Problem.BAD_INDEX_NAME,
          summary.indexSite(),
          summary.index(),
          "the runners keep their checkpoints there. Choose another");
    }
  }

  /** The property that a column reads; empty if it has none, or one that has been reported. */
  Optional<FieldPath> source(ColumnModel column) {
    Shape.Reference of = column.of();
    if (of == null) {
      return Optional.empty();
    }
    String user = column.isGroup() ? "a group" : column.type().toUpperCase(Locale.ROOT);
    return resolve(of, user).filter(path -> accepts(of, user, kindComplaint(column, path.field())));
  }

  private static Optional<String> kindComplaint(ColumnModel column, Field field) {
    boolean isNumber = field.kind().isNumber();
    boolean isDate = field.kind() == Kind.DATE;
    return Optional.ofNullable(
        switch (column.type()) {
          case "terms" ->
              isDate
                  ? "a date is grouped by intervals, not by terms. Give it a calendarInterval or fixedInterval in @GroupBy or @TimeGroup"
                  : null;
          case "date_histogram" ->
              !isDate
                  ? "calendarInterval and fixedInterval are for dates. Name a date property"
                  : ResultTypes.isWholeDays(field) && !column.option("time_zone").equals("UTC")
                      ? "a date without a time of day has no zone. Remove timeZone"
                      : null;
          case "histogram", "sum", "avg", "percentile" ->
              isNumber ? null : "it is not a number. Name a number property";
          case "min", "max" ->
              isNumber || isDate ? null : "it is not a number or date. Name one that is";
          default -> null;
        });
  }

  /** A property whose whole values can be aggregated in the document's own scope. */
  Optional<FieldPath> resolve(Shape.Reference reference, String user) {
    return references.resolve(reference).filter(path -> accepts(reference, user, complaint(path)));
  }

  /** Reports the complaint, if there is one. */
  private boolean accepts(Shape.Reference reference, String user, Optional<String> complaint) {
    complaint.ifPresent(fix -> references.refuse(reference, user, fix));
    return complaint.isEmpty();
  }

  private static Optional<String> complaint(FieldPath path) {
    Field field = path.field();
    if (path.scope() != null) {
      return Optional.of("it lies in a nested path. Name a property of the document itself");
    }
    if (field.kind().isText()) {
      return Optional.of(
          "it is text, which is split into words. "
              + field.children().stream()
                  .filter(child -> child.kind() == Kind.KEYWORD)
                  .map(child -> "Name \"" + path.javaPath() + "." + child.javaName() + "\"")
                  .findFirst()
                  .orElse("Give it @Text(keyword = true), and name that keyword"));
    }
    if (!field.kind().isExact()) {
      return Optional.of("name a keyword, number, date, boolean or IP property");
    }
    return field.shape().hasDocValues()
        ? Optional.empty()
        : Optional.of("it has no doc values. Turn them on in its @Mapping");
  }
}
