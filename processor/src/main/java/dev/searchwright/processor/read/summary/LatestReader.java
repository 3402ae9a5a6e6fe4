package dev.searchwright.processor.read.summary;

import com.palantir.javapoet.ClassName;
import dev.searchwright.processor.diagnostic.Report;
import dev.searchwright.processor.diagnostic.Site;
import dev.searchwright.processor.model.ColumnModel;
import dev.searchwright.processor.model.LatestModel;
import dev.searchwright.processor.model.PivotTiming;
import dev.searchwright.processor.model.Shape;
import dev.searchwright.processor.model.Summary;
import dev.searchwright.processor.read.mapping.DocumentReader;
import dev.searchwright.processor.read.source.Annotated;
import dev.searchwright.processor.read.source.GeneratedName;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Reads a {@code @Latest} interface into its model. */
public final class LatestReader {
  private final TypeElement type;
  private final SummaryReader shared;

  public LatestReader(ProcessingEnvironment environment, Report report, TypeElement type) {
    this.type = type;
    this.shared = new SummaryReader(environment, report, type, "Latest");
  }

  /**
   * The model; null if a reported problem leaves nothing to validate.
   *
   * @throws dev.searchwright.processor.read.source.MissingTypeException if the source is not there
   *     yet
   */
  public @Nullable LatestModel read() {
    if (!shared.requireInterface("its rows have the source's class")) {
      return null;
    }
    Annotated latest = shared.annotation;
    ClassName className = ClassName.get(type);
    String name = GeneratedName.of(shared.reading, latest, className).prefix();
    List<String> key = latest.texts("key");
    shared.reading.check(
        !key.isEmpty() && Set.copyOf(key).size() == key.size(),
        latest,
        "key",
        "must name one property or more, each once");
    Site site = latest.site("key");
    List<ColumnModel> columns =
        key.stream()
            .map(
                path ->
                    ColumnModel.of(
                        ColumnModel.Type.TERMS, site, new Shape.Reference(path, site), List.of()))
            .toList();
    Shape.Reference sort = SummaryReader.reference(latest, "sort");
    PivotTiming timing =
        PivotTimings.read(shared, latest.text("retention").isEmpty() ? null : sort);
    Summary summary = shared.summary(name, shared.length(latest, "delay", 0), columns);
    return summary == null
        ? null
        : new LatestModel(className, name, DocumentReader.isPublic(type), summary, sort, timing);
  }
}
