package dev.searchwright.processor.read.summary;

import dev.searchwright.processor.diagnostic.Problem;
import dev.searchwright.processor.diagnostic.Report;
import dev.searchwright.processor.diagnostic.Site;
import dev.searchwright.processor.model.ColumnModel;
import dev.searchwright.processor.model.DocumentModel;
import dev.searchwright.processor.model.FieldPath;
import dev.searchwright.processor.model.PivotModel;
import dev.searchwright.processor.model.PivotTiming;
import dev.searchwright.processor.model.Summary;
import dev.searchwright.processor.read.mapping.DocumentReader;
import dev.searchwright.processor.read.source.Annotated;
import dev.searchwright.processor.read.source.Reading;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Reads a {@code @Pivot} record into its model. */
public final class PivotReader {
  private final ProcessingEnvironment environment;
  private final TypeElement type;
  private final SummaryReader shared;
  private final Reading reading;

  public PivotReader(ProcessingEnvironment environment, Report report, TypeElement type) {
    this.environment = environment;
    this.type = type;
    this.shared = new SummaryReader(environment, report, type, "Pivot");
    this.reading = shared.reading;
  }

  /** Reports each group and aggregate of a class that is not a pivot. */
  public static void reportStrays(TypeElement type, Report report) {
    for (List<Annotated> roles : roles(type).values()) {
      Annotated role = roles.get(0);
      report.add(
          Problem.BAD_SUMMARY,
          role.site(),
          type.getSimpleName(),
          "it has a @" + role.simpleName() + " but no @Pivot. Add one, or remove the annotation");
    }
  }

  /**
   * Each annotated member's roles, by its name. Only a component's field has a place in the source
   * to point at, but ECJ may leave an annotation on the accessor alone.
   */
  private static Map<String, List<Annotated>> roles(TypeElement type) {
    List<Element> members = new ArrayList<>(ElementFilter.fieldsIn(type.getEnclosedElements()));
    members.addAll(ElementFilter.methodsIn(type.getEnclosedElements()));
    Map<String, List<Annotated>> roles = new TreeMap<>();
    members.removeIf(member -> member.getAnnotationMirrors().isEmpty());
    for (Element member : members) {
      List<Annotated> own =
          Stream.of("GroupBy", "Aggregate", "Calculated")
              .flatMap(name -> Annotated.ours(member, name).stream())
              .toList();
      if (!own.isEmpty()) {
        roles.merge(
            member.getSimpleName().toString(),
            own,
            (first, second) -> second.size() > first.size() ? second : first);
      }
    }
    return roles;
  }

  /**
   * The model; null if a reported problem leaves nothing to validate.
   *
   * @throws dev.searchwright.processor.read.source.MissingTypeException if the record needs a type
   *     that is not there yet
   */
  public @Nullable PivotModel read() {
    if (type.getKind() != ElementKind.RECORD) {
      shared.refuse(Site.of(type), "a pivot's rows are records. Make it one");
      return null;
    }
    DocumentModel destination = new DocumentReader(environment, reading.report()).read(type);
    if (destination == null) {
      return null;
    }
    Annotated pivot = shared.annotation;
    boolean expires = !pivot.text("retentionOf").isEmpty();
    reading.check(
        expires != pivot.text("retention").isEmpty(),
        pivot,
        expires ? "retentionOf" : "retention",
        expires
            ? "needs a retention, such as \"30d\""
            : "needs retentionOf: name the component, a date, from which it counts");
    PivotTiming timing =
        PivotTimings.read(shared, expires ? SummaryReader.reference(pivot, "retentionOf") : null);
    Summary summary =
        shared.summary(destination.name(), shared.length(pivot, "delay", 0), columns(destination));
    return summary == null ? null : new PivotModel(destination, summary, timing);
  }

  /** In the record's order. */
  private List<ColumnModel> columns(DocumentModel destination) {
    Map<String, List<Annotated>> unused = roles(type);
    if (unused.values().stream()
        .flatMap(List::stream)
        .noneMatch(role -> role.simpleName().equals("GroupBy"))) {
      shared.refuse(Site.of(type), "it has no groups. Put @GroupBy on a component");
    }
    ColumnReader reader = new ColumnReader(shared, type, unused);
    List<ColumnModel> columns = new ArrayList<>();
    for (RecordComponentElement component : type.getRecordComponents()) {
      String name = component.getSimpleName().toString();
      List<Annotated> roles = Objects.requireNonNullElse(unused.remove(name), List.of());
      Optional<FieldPath> stored = destination.find(name);
      if (stored.isEmpty()) {
        shared.refuse(
            Site.of(type),
            "its component "
                + name
                + " is not stored under that name. Remove what hides it from Jackson, or rename it");
      } else if (roles.size() != 1) {
        shared.refuse(
            stored.get().field().site(),
            "its component " + name + " needs exactly one of @GroupBy, @Aggregate and @Calculated");
      } else {
        columns.add(reader.read(roles.get(0), name));
      }
    }
    unused.forEach(
        (name, roles) ->
            shared.refuse(
                roles.get(0).site(), name + " is not a component. Move the annotation to one"));
    return columns;
  }
}
