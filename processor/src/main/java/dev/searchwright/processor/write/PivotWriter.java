package dev.searchwright.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeSpec;
import dev.searchwright.processor.model.ColumnModel;
import dev.searchwright.processor.model.DocumentModel;
import dev.searchwright.processor.model.FieldPath;
import dev.searchwright.processor.model.LatestModel;
import dev.searchwright.processor.model.PivotModel;
import dev.searchwright.processor.model.Summary;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** Writes {@code XPivot}, and for a pivot's record also the files of a document. */
public final class PivotWriter {
  private static final ClassName DEFINITION = Plans.PLAN.peerClass("PivotDefinition");

  private PivotWriter() {}

  public static List<SourceFile> write(PivotModel pivot) {
    DocumentModel record = pivot.destination();
    Summary summary = pivot.summary();
    CodeBlock plan =
        Plans.of(summary, column -> column(pivot, column))
            .add(Plans.timing(summary, pivot.timing(), record))
            .build();
    ClassName name = record.generated("Pivot");
    TypeSpec.Builder type =
        SourceFile.start(name, record.isPublic())
            .addJavadoc("The definition of the pivot {@link $T}.\n", record.type());
    return Stream.concat(
            DocumentWriter.write(record).stream(),
            Stream.of(file(name, type, summary, record, plan)))
        .toList();
  }

  public static List<SourceFile> writeLatest(LatestModel latest) {
    Summary summary = latest.summary();
    CodeBlock plan =
        Plans.of(summary, column -> Plans.column(summary, column))
            .add("\n.latest($L)", Plans.property(summary, latest.sort()))
            .add(Plans.timing(summary, latest.timing(), summary.source()))
            .build();
    ClassName name = ClassName.get(latest.type().packageName(), latest.name() + "Pivot");
    TypeSpec.Builder type =
        SourceFile.start(name, latest.isPublic())
            .addJavadoc("The definition of the latest documents {@link $T}.\n", latest.type());
    return List.of(file(name, type, summary, summary.source(), plan));
  }

  private static CodeBlock column(PivotModel pivot, ColumnModel column) {
    Descriptors results = new Descriptors(pivot.destination());
    CodeBlock.Builder code = CodeBlock.builder();
    if (column.input() instanceof ColumnModel.Formula formula) {
      code.add(
          ".calculated($S, $L)",
          formula.postfix(),
          formula.inputs().stream()
              .map(input -> results.access(pivot.component(input)))
              .collect(CodeBlock.joining(", ")));
    } else {
      code.add(Plans.column(pivot.summary(), column));
    }
    if (!column.condition().isEmpty()) {
      code.add(".where($T.$L())", pivot.destination().type(), column.condition());
    }
    FieldPath result = pivot.result(column);
    return code.add(".into($L, $L)", results.access(result), result.field().isPrimitive()).build();
  }

  private static SourceFile file(
      ClassName name, TypeSpec.Builder type, Summary summary, DocumentModel rows, CodeBlock plan) {
    FieldSpec constant =
        FieldSpec.builder(
                ParameterizedTypeName.get(DEFINITION, summary.source().type(), rows.type()),
                "PIVOT",
                Modifier.PUBLIC,
                Modifier.STATIC,
                Modifier.FINAL)
            .addJavadoc("Give it to a {@code PivotRunner}, or to {@code EngineJobs}.\n")
            .initializer(
                "$>$>\nnew $T<>($L,\n$L)$<$<", DEFINITION, new Descriptors(rows).constant(), plan)
            .build();
    type.addModifiers(Modifier.FINAL)
        .addField(constant)
        .addMethod(MethodSpec.constructorBuilder().addModifiers(Modifier.PRIVATE).build());
    return SourceFile.of(name, type.build(), List.of());
  }
}
