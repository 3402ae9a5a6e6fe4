package dev.searchwright.processor.write;

import com.palantir.javapoet.ClassName;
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
  static Code of(Summary summary, Function<ColumnModel, Code> column) {
    Code code =
        Code.of(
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
  static Code column(Summary summary, ColumnModel column) {
    Code code = new Code();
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
    return code;
  }

  /** Continuous mode, and the retention by a date of the destination. */
  static Code timing(Summary summary, PivotTiming timing, DocumentModel destination) {
    Code code = new Code();
    if (timing.sync() != null) {
      code.add(
          "\n.sync($L, $S",
          property(summary, timing.sync()),
          timing.frequency().isEmpty() ? "1m" : timing.frequency());
      code.add(timing.fullPass().isEmpty() ? Code.of(")") : Code.of(", $S)", timing.fullPass()));
    }
    Shape.Reference date = timing.retentionOf();
    if (date != null) {
      code.add(
          "\n.retention($L, $S)",
          new Descriptors(destination).access(destination.find(date.javaPath()).orElseThrow()),
          timing.retention());
    }
    return code;
  }

  static Code property(Summary summary, Shape.Reference reference) {
    return new Descriptors(summary.source()).access(summary.path(reference));
  }
}
