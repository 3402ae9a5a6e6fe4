package dev.searchwright.processor.validate;

import dev.searchwright.processor.diagnostic.Problem;
import dev.searchwright.processor.diagnostic.Report;
import dev.searchwright.processor.model.ColumnModel;
import dev.searchwright.processor.model.Field;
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
      Field result = pivot.result(column).field();
      Optional<String> complaint =
          column.of() == null
              ? ResultTypes.complaint(column, result)
              : validator
                  .source(column)
                  .flatMap(source -> ResultTypes.complaint(column, source, result));
      complaint.ifPresent(
          text -> report.add(Problem.BAD_RESULT_TYPE, column.site(), result.site(), text));
      if (column.input() instanceof ColumnModel.Script script) {
        validator.checkScript(script);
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
    validator.checkSync(pivot.timing());
    checkRetention(pivot, new References(pivot.destination(), report));
  }

  private static void checkRetention(PivotModel pivot, References components) {
    Shape.Reference date = pivot.timing().retentionOf();
    if (date != null) {
      components
          .resolve(date)
          .filter(path -> path.isSubField() || path.field().kind() != Kind.DATE)
          .ifPresent(
              path -> components.refuse(date, "a retention", "name a component that is a date"));
    }
  }
}
