package dev.searchwright.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.searchwright.processor.model.ColumnModel;
import dev.searchwright.processor.model.Shape;
import dev.searchwright.processor.model.Summary;
import java.util.function.Function;

/** Writes the {@code SummaryPlan} chain that tells the runtime about a pivot or rollup. */
final class Plans {
  static final ClassName PLAN = ClassName.get("dev.searchwright.pivot", "SummaryPlan");

  private Plans() {}

  /** The chain, in which a function adds what else a column has. */
  static CodeBlock.Builder of(Summary summary, Function<ColumnModel, CodeBlock> more) {
    Descriptors source = new Descriptors(summary.source());
    CodeBlock.Builder code =
        CodeBlock.builder()
            .add(
                "new $T<>($S, $L.index($S), $S, $L)",
                PLAN,
                summary.id(),
                source.constant(),
                summary.sourceIndex(),
                summary.index(),
                summary.pageSize());
    for (ColumnModel column : summary.columns()) {
      if (column.of() == null) {
        code.add("\n.count()");
      } else {
        code.add("\n.column($S, $L)", column.type(), source.access(summary.path(column.of())));
      }
      for (Shape.Parameter option : column.options()) {
        code.add(
            ".$L($S, $S)", option.isJson() ? "withJson" : "with", option.name(), option.text());
      }
      code.add(more.apply(column));
    }
    return summary.delay().isEmpty() ? code : code.add("\n.delay($S)", summary.delay());
  }
}
