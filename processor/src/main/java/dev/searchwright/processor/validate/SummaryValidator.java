package dev.searchwright.processor.validate;

import dev.searchwright.processor.diagnostic.Problem;
import dev.searchwright.processor.diagnostic.Report;
import dev.searchwright.processor.model.ColumnModel;
import dev.searchwright.processor.model.Field;
import dev.searchwright.processor.model.FieldPath;
import dev.searchwright.processor.model.Kind;
import dev.searchwright.processor.model.PivotTiming;
import dev.searchwright.processor.model.Shape;
import dev.searchwright.processor.model.Summary;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** The checks that pivots and rollups share. */
final class SummaryValidator {
  private static final Pattern DOC_VALUE = Pattern.compile("\\bdoc\\[(['\"])([^'\"]+)\\1]");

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
  static boolean matches(String pattern, String index) {
    boolean matches = false;
    for (String part : pattern.split(",", -1)) {
      boolean excludes = part.startsWith("-");
      if (index.matches(
          Pattern.quote(excludes ? part.substring(1) : part).replace("*", "\\E.*\\Q"))) {
        matches = !excludes;
      }
    }
    return matches;
  }

  private void checkDestination() {
    boolean matches = matches(summary.sourceIndex(), summary.index());
    if (matches || summary.index().equals(summary.source().index())) {
      report.add(
          Problem.DESTINATION_IN_SOURCE,
          summary.indexSite(),
          summary.index(),
          matches ? summary.sourceIndex() : summary.source().index());
    } else if (summary.index().equals(Summary.CHECKPOINT_INDEX)) {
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
    String user = column.isGroup() ? "a group" : column.type().name();
    return resolve(of, user).filter(path -> accepts(of, user, kindComplaint(column, path.field())));
  }

  private static Optional<String> kindComplaint(ColumnModel column, Field field) {
    boolean hasZoneWithoutTime =
        column.type() == ColumnModel.Type.DATE_HISTOGRAM
            && field.kind() == Kind.DATE
            && ResultTypes.isWholeDays(field)
            && !column.option("time_zone").equals("UTC");
    return hasZoneWithoutTime
        ? Optional.of("a date without a time of day has no zone. Remove timeZone")
        : kindComplaint(column.type(), field.kind());
  }

  /** Why a column cannot read a kind of field that has whole values. */
  static Optional<String> kindComplaint(ColumnModel.Type column, Kind kind) {
    boolean isNumber = kind.isNumber();
    boolean isDate = kind == Kind.DATE;
    return Optional.ofNullable(
        switch (column) {
          case TERMS ->
              isDate
                  ? "a date is grouped by intervals, not by terms. Give it a calendarInterval or fixedInterval in @GroupBy or @TimeGroup"
                  : null;
          case DATE_HISTOGRAM ->
              isDate
                  ? null
                  : "calendarInterval and fixedInterval are for dates. Name a date property";
          case HISTOGRAM, SUM, AVG, PERCENTILE ->
              isNumber ? null : "it is not a number. Name a number property";
          case MIN, MAX ->
              isNumber || isDate ? null : "it is not a number or date. Name one that is";
          default -> null;
        });
  }

  void checkSync(PivotTiming timing) {
    Shape.Reference sync = timing.sync();
    if (sync != null) {
      resolve(sync, "sync")
          .filter(
              path ->
                  path.field().kind() != Kind.DATE
                      || Resolutions.of(path.field()) > Resolutions.SECOND)
          .ifPresent(
              path ->
                  references.refuse(
                      sync, "sync", "name a date property that is stored to the second or finer"));
    }
  }

  /** Checks the fields that a script names outright. Any name may lie in an open object. */
  void checkScript(ColumnModel.Script script) {
    List<FieldPath> paths = summary.source().paths();
    if (paths.stream()
        .anyMatch(path -> path.field().kind().isMap() || path.field().kind() == Kind.FLATTENED)) {
      return;
    }
    DOC_VALUE
        .matcher(script.source())
        .results()
        .map(found -> found.group(2))
        .filter(name -> !name.startsWith("_"))
        .distinct()
        .forEach(
            name -> {
              Shape.Reference reference = new Shape.Reference(name, script.site());
              paths.stream()
                  .filter(path -> path.jsonPath().equals(name))
                  .findFirst()
                  .ifPresentOrElse(
                      path ->
                          accepts(
                              reference,
                              "a script",
                              complaint(path)
                                  .filter(
                                      text ->
                                          path.scope() != null
                                              || path.field().kind() == Kind.TEXT
                                              || !path.field().shape().hasDocValues())),
                      () ->
                          references.refuse(
                              reference,
                              "a script",
                              "the source has no such field. A script names fields as the index does"));
            });
  }

  static boolean hasSeveralValues(FieldPath path) {
    FieldPath parent = path.parent();
    return path.field().shape().value().isMany() || (parent != null && hasSeveralValues(parent));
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
