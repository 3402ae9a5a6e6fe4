package dev.searchwright.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.searchwright.processor.model.ColumnModel;
import dev.searchwright.processor.model.DocumentModel;
import dev.searchwright.processor.model.PivotTiming;
import dev.searchwright.processor.model.Shape;
import dev.searchwright.processor.model.Summary;
import java.util.function.Function;

/** Writes the {@code SummaryPlan} chain that tells the runtime about a pivot or rollup. */
final class Plans {
  static final ClassName PLAN = ClassName.get("dev.searchwright.pivot", "SummaryPlan");

  private Plans() {}

  /** The chain, in which a function writes each column. */
  static CodeBlock.Builder of(Summary summary, Function<ColumnModel, CodeBlock> column) {
    CodeBlock.Builder code =
        CodeBlock.builder()
            .add(
                "new $T<>($S, $L.index($S), $S, $L)",
                PLAN,
                summary.id(),
                new Descriptors(summary.source()).constant(),
                summary.sourceIndex(),
                summary.index(),
                summary.pageSize());
    summary.columns().forEach(each -> code.add("\n").add(column.apply(each)));
    return summary.delay().isEmpty() ? code : code.add("\n.delay($S)", summary.delay());
  }

  /** A column that the engine calculates, with its options. */
  static CodeBlock column(Summary summary, ColumnModel column) {
    CodeBlock.Builder code = CodeBlock.builder();
    if (column.input() instanceof ColumnModel.Script script) {
      code.add(".script($S, $S)", column.type(), script.source());
    } else if (column.of() == null) {
      code.add(".count()");
    } else {
      code.add(".column($S, $L)", column.type(), property(summary, column.of()));
    }
    for (Shape.Parameter option : column.options()) {
      code.add(".$L($S, $S)", option.isJson() ? "withJson" : "with", option.name(), option.text());
    }
    return code.build();
  }

  /** Continuous mode, and the retention by a date of the destination. */
  static CodeBlock timing(Summary summary, PivotTiming timing, DocumentModel destination) {
    CodeBlock.Builder code = CodeBlock.builder();
    if (timing.sync() != null) {
      code.add(
          "\n.sync($L, $S",
          property(summary, timing.sync()),
          timing.frequency().isEmpty() ? "1m" : timing.frequency());
      code.add(
          timing.fullPass().isEmpty()
              ? CodeBlock.of(")")
              : CodeBlock.of(", $S)", timing.fullPass()));
    }
    Shape.Reference date = timing.retentionOf();
    if (date != null) {
      code.add(
          "\n.retention($L, $S)",
          new Descriptors(destination).access(destination.find(date.javaPath()).orElseThrow()),
          timing.retention());
    }
    return code.build();
  }

  static CodeBlock property(Summary summary, Shape.Reference reference) {
    return new Descriptors(summary.source()).access(summary.path(reference));
  }
}
