package dev.searchwright.processor.write;

import com.palantir.javapoet.ClassName;
import dev.searchwright.processor.model.ColumnModel;
import dev.searchwright.processor.model.DocumentModel;
import dev.searchwright.processor.model.FieldPath;
import dev.searchwright.processor.model.LatestModel;
import dev.searchwright.processor.model.PivotModel;
import dev.searchwright.processor.model.Summary;
import java.util.List;
import java.util.stream.Stream;

/** Writes {@code XPivot}, and for a pivot's record also the files of a document. */
public final class PivotWriter {
  private static final ClassName DEFINITION = Plans.PLAN.peerClass("PivotDefinition");

  private PivotWriter() {}

  public static List<SourceFile> write(PivotModel pivot) {
    DocumentModel record = pivot.destination();
    Summary summary = pivot.summary();
    Code plan =
        Plans.of(summary, column -> column(pivot, column))
            .add(Plans.timing(summary, pivot.timing(), record));
    ClassName name = record.generated("Pivot");
    Code start =
        Members.javadoc("The definition of the pivot {@link $T}.", record.type())
            .add(SourceFile.start(record.isPublic()));
    return Stream.concat(
            DocumentWriter.write(record).stream(),
            Stream.of(file(name, start, summary, record, plan)))
        .toList();
  }

  public static List<SourceFile> writeLatest(LatestModel latest) {
    Summary summary = latest.summary();
    Code plan =
        Plans.of(summary, column -> Plans.column(summary, column))
            .add("\n.latest($L)", Plans.property(summary, latest.sort()))
            .add(Plans.timing(summary, latest.timing(), summary.source()));
    ClassName name = ClassName.get(latest.type().packageName(), latest.name() + "Pivot");
    Code start =
        Members.javadoc("The definition of the latest documents {@link $T}.", latest.type())
            .add(SourceFile.start(latest.isPublic()));
    return List.of(file(name, start, summary, summary.source(), plan));
  }

  private static Code column(PivotModel pivot, ColumnModel column) {
    Descriptors results = new Descriptors(pivot.destination());
    Code code = new Code();
    if (column.input() instanceof ColumnModel.Formula formula) {
      code.add(
          ".calculated($S, $L)",
          formula.postfix(),
          Code.join(formula.inputs(), ", ", input -> results.access(pivot.component(input))));
    } else {
      code.add(Plans.column(pivot.summary(), column));
    }
    if (!column.condition().isEmpty()) {
      code.add(".where($T.$L())", pivot.destination().type(), column.condition());
    }
    FieldPath result = pivot.result(column);
    return code.add(".into($L, $L)", results.access(result), result.field().isPrimitive());
  }

  private static SourceFile file(
      ClassName name, Code start, Summary summary, DocumentModel rows, Code plan) {
    Code constant =
        Members.field(
            Members.javadoc("Give it to a {@code PivotRunner}, or to {@code EngineJobs}.")
                .add(
                    "public static final $T<$T, $T> PIVOT",
                    DEFINITION,
                    summary.source().type(),
                    rows.type()),
            Code.of("new $T<>($L,\n$L)", DEFINITION, new Descriptors(rows).constant(), plan));
    return new SourceFile(
        name,
        Members.type(
            start.add("final class $L", name.simpleName()),
            List.of(constant, Members.privateConstructor(name, List.of()))),
        List.of());
  }
}
