package dev.searchwright.processor.read.summary;

import com.palantir.javapoet.ClassName;
import dev.searchwright.processor.diagnostic.Problem;
import dev.searchwright.processor.diagnostic.Report;
import dev.searchwright.processor.diagnostic.Site;
import dev.searchwright.processor.model.ColumnModel;
import dev.searchwright.processor.model.RollupModel;
import dev.searchwright.processor.model.Shape;
import dev.searchwright.processor.model.Summary;
import dev.searchwright.processor.read.mapping.DocumentReader;
import dev.searchwright.processor.read.source.Annotated;
import dev.searchwright.processor.read.source.GeneratedName;
import dev.searchwright.processor.read.source.Reading;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Reads a {@code @Rollup} type into its model. */
public final class RollupReader {
  private static final Set<String> METRICS = Set.of("MIN", "MAX", "SUM", "AVG", "VALUE_COUNT");

  private final TypeElement type;
  private final SummaryReader shared;
  private final Reading reading;
  private final Annotated rollup;

  public RollupReader(ProcessingEnvironment environment, Report report, TypeElement type) {
    this.type = type;
    this.shared = new SummaryReader(environment, report, type, "Rollup");
    this.reading = shared.reading;
    this.rollup = shared.annotation;
  }

  /**
   * The model; null if a reported problem leaves nothing to validate.
   *
   * @throws dev.searchwright.processor.read.source.MissingTypeException if the rollup needs a type
   *     that is not there yet
   */
  public @Nullable RollupModel read() {
    if (!shared.requireInterface("a rollup is only a name")) {
      return null;
    }
    ClassName className = ClassName.get(type);
    GeneratedName name = GeneratedName.of(reading, rollup, className);
    String cron = rollup.text("cron");
    Crons.complaint(cron)
        .ifPresent(
            complaint -> reading.report(Problem.BAD_CRON, rollup.site("cron"), cron, complaint));
    Annotated time = rollup.annotations("time").get(0);
    Summary summary = shared.summary(name.prefix(), shared.length(time, "delay", 0), columns(time));
    return summary == null
        ? null
        : new RollupModel(
            className,
            name.prefix(),
            name.constant(),
            DocumentReader.isPublic(type),
            summary,
            cron,
            Crons.unix(cron),
            shared.length(rollup, "timeout", 1));
  }

  /** The time comes first, so that the groups are read in its order. */
  private List<ColumnModel> columns(Annotated time) {
    List<ColumnModel> columns = new ArrayList<>();
    columns.add(
        ColumnModel.of(
            ColumnModel.Type.DATE_HISTOGRAM,
            time.site("field"),
            SummaryReader.reference(time, "field"),
            shared.dateOptions(time)));
    Shape.Parameter keepMissing = new Shape.Parameter("missing_bucket", "true", true);
    addGroups(ColumnModel.Type.TERMS, List.of(keepMissing), columns);
    long interval = rollup.number("histogramInterval").longValue();
    boolean hasHistogram = !rollup.texts("histogram").isEmpty();
    reading.check(
        hasHistogram ? interval > 0 : interval == 0,
        rollup,
        "histogramInterval",
        hasHistogram ? "must be given, and above 0" : "needs a property in histogram");
    addGroups(
        ColumnModel.Type.HISTOGRAM,
        List.of(new Shape.Parameter("interval", Long.toString(interval), true), keepMissing),
        columns);
    for (Annotated metrics : rollup.annotations("metrics")) {
      List<String> names = metrics.texts("value");
      if (reading.check(
          !names.isEmpty() && METRICS.containsAll(names),
          metrics,
          "value",
          "must be some of MIN, MAX, SUM, AVG and VALUE_COUNT. The count is always kept, and the others cannot be combined across intervals")) {
        names.forEach(
            name ->
                columns.add(
                    ColumnModel.of(
                        ColumnModel.Type.valueOf(name),
                        metrics.site("value"),
                        SummaryReader.reference(metrics, "field"),
                        List.of())));
      }
    }
    return columns;
  }

  private void addGroups(
      ColumnModel.Type kind, List<Shape.Parameter> options, List<ColumnModel> columns) {
    String member = kind.toString();
    Site site = rollup.site(member);
    rollup
        .texts(member)
        .forEach(
            path ->
                columns.add(ColumnModel.of(kind, site, new Shape.Reference(path, site), options)));
  }
}
