package dev.searchwright.processor.validate;

import dev.searchwright.processor.diagnostic.Problem;
import dev.searchwright.processor.diagnostic.Report;
import dev.searchwright.processor.model.ColumnModel;
import dev.searchwright.processor.model.Field;
import dev.searchwright.processor.model.FieldPath;
import dev.searchwright.processor.model.Kind;
import dev.searchwright.processor.model.PivotModel;
import dev.searchwright.processor.model.Shape;
import java.util.Optional;

/** Checks a pivot against its source. */
public final class PivotValidator {
  private PivotValidator() {}

  public static void validate(PivotModel pivot, Report report) {
    DocumentValidator.validate(pivot.destination(), report);
    SummaryValidator validator = new SummaryValidator(pivot.summary(), report);
    validator.checkIndexes();
    for (ColumnModel column : pivot.summary().columns()) {
      Optional<FieldPath> source = validator.source(column);
      if (source.isPresent() || column.type().equals("count")) {
        Field result = pivot.result(column).field();
        ResultTypes.complaint(column, source.orElse(null), result)
            .ifPresent(
                complaint ->
                    report.add(Problem.BAD_RESULT_TYPE, column.site(), result.site(), complaint));
      }
    }
    for (Field field : pivot.destination().fields()) {
      if (field.idSite() != null) {
        report.add(
            Problem.BAD_ID,
            field.idSite(),
            field.site(),
            "a pivot's ids derive from its group key. Remove @Id");
      }
    }
    Shape.Reference sync = pivot.sync();
    if (sync != null) {
      validator
          .resolve(sync, "sync")
          .filter(
              path ->
                  path.field().kind() != Kind.DATE
                      || Resolutions.of(path.field()) > Resolutions.SECOND)
          .ifPresent(
              path ->
                  validator.references.refuse(
                      sync, "sync", "name a date property that is stored to the second or finer"));
    }
  }
}
