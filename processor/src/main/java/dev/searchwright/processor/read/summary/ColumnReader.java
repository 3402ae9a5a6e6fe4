package dev.searchwright.processor.read.summary;

import dev.searchwright.processor.model.ColumnModel;
import dev.searchwright.processor.model.Shape;
import dev.searchwright.processor.read.source.Annotated;
import dev.searchwright.processor.read.source.JavaTypes;
import dev.searchwright.processor.read.source.Reading;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.util.ElementFilter;

/** Reads the {@code @GroupBy}, {@code @Aggregate} or {@code @Calculated} of a pivot's component. */
final class ColumnReader {
  private final SummaryReader shared;
  private final Reading reading;
  private final TypeElement pivot;
  private final Set<String> aggregates = new HashSet<>();
  private final Map<String, String> calculated = new HashMap<>();

  /** The roles are those of all the record's members, by their names. */
  ColumnReader(SummaryReader shared, TypeElement pivot, Map<String, List<Annotated>> roles) {
    this.shared = shared;
    this.reading = shared.reading;
    this.pivot = pivot;
    roles.forEach(
        (name, own) -> {
          if (own.get(0).simpleName().equals("Aggregate")) {
            aggregates.add(name);
          } else if (own.get(0).simpleName().equals("Calculated")) {
            calculated.put(name, own.get(0).text("value"));
          }
        });
  }

  ColumnModel read(Annotated role, String component) {
    return switch (role.simpleName()) {
      case "GroupBy" -> group(role, component);
      case "Aggregate" -> metric(role, component);
      default -> calculated(role, component);
    };
  }

  private ColumnModel group(Annotated group, String component) {
    List<Shape.Parameter> options = new ArrayList<>();
    ColumnModel.Type type = ColumnModel.Type.TERMS;
    if (group.has("calendarInterval") || group.has("fixedInterval")) {
      type = ColumnModel.Type.DATE_HISTOGRAM;
      reading.check(!group.has("interval"), group, "interval", "is for numbers. Remove it");
      options.addAll(shared.dateOptions(group));
    } else {
      reading.check(
          !group.has("timeZone"), group, "timeZone", "needs a calendarInterval or fixedInterval");
      double interval = group.number("interval").doubleValue();
      if (group.has("interval")) {
        type = ColumnModel.Type.HISTOGRAM;
        options.add(
            number(
                group,
                "interval",
                interval,
                interval > 0 && Double.isFinite(interval),
                "must be above 0"));
      }
    }
    if (group.flag("missingBucket")) {
      options.add(new Shape.Parameter("missing_bucket", "true", true));
    }
    reading.check(
        type == ColumnModel.Type.TERMS || !group.has("script"),
        group,
        "script",
        "gives the key itself, so it takes no interval. Round the value in the script");
    return new ColumnModel(
        type, group.site("value"), input(group, "value"), List.copyOf(options), component, "");
  }

  private ColumnModel metric(Annotated aggregate, String component) {
    ColumnModel.Type type = ColumnModel.Type.valueOf(aggregate.text("value"));
    List<Shape.Parameter> options = List.of();
    if (type == ColumnModel.Type.PERCENTILE) {
      double percent = aggregate.number("percent").doubleValue();
      options =
          List.of(
              number(
                  aggregate,
                  "percent",
                  percent,
                  percent >= 0 && percent <= 100,
                  "must be given, from 0 to 100"));
    } else {
      reading.check(!aggregate.has("percent"), aggregate, "percent", "is only for PERCENTILE");
    }
    for (String member : List.of("of", "script")) {
      reading.check(
          type != ColumnModel.Type.COUNT || aggregate.text(member).isEmpty(),
          aggregate,
          member,
          "is not for COUNT, which counts documents. Remove it, or use VALUE_COUNT");
    }
    ColumnModel.Input input =
        type == ColumnModel.Type.COUNT ? new ColumnModel.Documents() : input(aggregate, "of");
    return new ColumnModel(
        type, aggregate.site("value"), input, options, component, condition(aggregate));
  }

  private ColumnModel.Input input(Annotated role, String member) {
    String script = role.text("script");
    boolean hasProperty = !role.text(member).isEmpty();
    if (!reading.check(
        hasProperty == script.isBlank(),
        role,
        member,
        hasProperty
            ? "cannot stand beside a script. Keep one"
            : "must name a property of the source, unless there is a script")) {
      return new ColumnModel.Documents();
    }
    return hasProperty
        ? new ColumnModel.Property(SummaryReader.reference(role, member))
        : new ColumnModel.Script(script, role.site("script"));
  }

  private String condition(Annotated aggregate) {
    String name = aggregate.text("where");
    TypeElement source = JavaTypes.element(shared.annotation.type("source"));
    reading.check(
        name.isEmpty()
            || ElementFilter.methodsIn(pivot.getEnclosedElements()).stream()
                .anyMatch(
                    method ->
                        method.getSimpleName().contentEquals(name) && givesQuery(method, source)),
        aggregate,
        "where",
        "must name a method of the record. Declare static Query<"
            + source.getSimpleName()
            + "> "
            + name
            + "(), and not as private");
    return name;
  }

  private static boolean givesQuery(ExecutableElement method, TypeElement source) {
    return method.getModifiers().contains(Modifier.STATIC)
        && !method.getModifiers().contains(Modifier.PRIVATE)
        && method.getParameters().isEmpty()
        && method.getThrownTypes().isEmpty()
        && method.getReturnType() instanceof DeclaredType query
        && JavaTypes.name(query).equals("dev.searchwright.query.Query")
        && query.getTypeArguments().size() == 1
        && query.getTypeArguments().get(0) instanceof DeclaredType scope
        && scope.asElement().equals(source);
  }

  private ColumnModel calculated(Annotated role, String component) {
    ColumnModel.Input input = new ColumnModel.Documents();
    try {
      input = Formulas.of(component, aggregates, calculated);
    } catch (Formulas.Malformed e) {
      reading.check(false, role, "value", String.valueOf(e.getMessage()));
    }
    return new ColumnModel(
        ColumnModel.Type.CALCULATED, role.site("value"), input, List.of(), component, "");
  }

  private Shape.Parameter number(
      Annotated holder, String member, double value, boolean isValid, String rule) {
    boolean holds = reading.check(isValid, holder, member, rule);
    return new Shape.Parameter(
        member, holds ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString() : "1", true);
  }
}
