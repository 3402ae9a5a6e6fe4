package dev.searchwright.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.searchwright.processor.model.ColumnModel;
import dev.searchwright.processor.model.FieldPath;
import dev.searchwright.processor.model.Kind;
import dev.searchwright.processor.model.Names;
import dev.searchwright.processor.model.RollupModel;
import dev.searchwright.processor.model.Summary;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Writes {@code XRollup}: the definition, with a descriptor for each property that is stored. */
public final class RollupWriter {
  private static final ClassName METRIC =
      ClassName.get("dev.searchwright.aggregation", "MetricAggregation");
  private static final ClassName VALUE_METRIC = METRIC.peerClass("ValueMetricAggregation");

  private final RollupModel rollup;
  private final Descriptors source;
  private final ClassName name;
  private final Names fieldNames;
  private final Names classNames;
  private final List<Code> members = new ArrayList<>();
  private final List<Code> classes = new ArrayList<>();

  private RollupWriter(RollupModel rollup) {
    this.rollup = rollup;
    this.source = new Descriptors(rollup.summary().source());
    this.name = ClassName.get(rollup.type().packageName(), rollup.name() + "Rollup");
    this.fieldNames = Names.ofMembers(List.of(rollup.constant()));
    Set<String> reserved = source.reservedClassNames();
    reserved.addAll(List.of(name.simpleName(), rollup.type().topLevelClassName().simpleName()));
    this.classNames = Names.ofClasses(reserved);
  }

  public static List<SourceFile> write(RollupModel rollup) {
    return List.of(new RollupWriter(rollup).file());
  }

  private SourceFile file() {
    Summary summary = rollup.summary();
    Code plan =
        Plans.of(summary, column -> Plans.column(summary, column))
            .add("\n.cron($S, $S)", rollup.cron(), rollup.unixCron())
            .add(
                rollup.timeout().isEmpty()
                    ? Code.of("")
                    : Code.of("\n.timeout($S)", rollup.timeout()));
    members.add(
        Members.javadoc("The rollup in the index {@code $L}.", summary.index())
            .add("public static final $T $L = new $T();\n", name, rollup.constant(), name));
    Map<String, List<ColumnModel>> byProperty = new TreeMap<>();
    summary
        .columns()
        .forEach(
            column ->
                byProperty
                    .computeIfAbsent(
                        summary.path(column.of()).javaPath(), path -> new ArrayList<>())
                    .add(column));
    byProperty.values().forEach(columns -> describe(summary.path(columns.get(0).of()), columns));
    members.add(Members.privateConstructor(name, List.of(), Code.of("super($>$>$L$<$<)", plan)));
    members.addAll(classes);
    Code head =
        Members.javadoc(
                "The rollup {@link $T} and what it stores. Start from {@link #$L}.",
                rollup.type(),
                rollup.constant())
            .add(
                "$Lfinal class $L extends $T<$T, $T>",
                SourceFile.start(rollup.isPublic()),
                name.simpleName(),
                Plans.PLAN.peerClass("RollupDefinition"),
                summary.source().type(),
                rollup.type());
    return new SourceFile(name, Members.type(head, members), List.of());
  }

  /** A property that is only a group has the runtime's class, and one with metrics has its own. */
  private void describe(FieldPath path, List<ColumnModel> columns) {
    String fieldName = fieldNames.claim(Names.flatten(path.javaPath()));
    Optional<ParameterizedTypeName> group =
        columns.stream()
            .filter(ColumnModel::isGroup)
            .findFirst()
            .map(column -> groupType(column, path));
    List<ColumnModel> metrics = columns.stream().filter(column -> !column.isGroup()).toList();
    TypeName type;
    Code created;
    if (metrics.isEmpty()) {
      type = group.orElseThrow();
      created = Code.of("new $T<>(this, $L)", group.orElseThrow().rawType(), source.access(path));
    } else {
      ClassName own = name.nestedClass(classNames.claim(Names.capitalize(fieldName)));
      Code head =
          Members.javadoc("What is stored about $L.", Descriptors.doc(path))
              .add("public static final class $T", own);
      List<Code> inner = new ArrayList<>();
      if (group.isPresent()) {
        head.add(" extends $T", group.get());
        inner.add(
            Members.privateConstructor(
                own,
                List.of(Members.parameter(name, "rollup")),
                Code.of("super(rollup, $L)", source.access(path))));
      } else {
        inner.add(Members.privateConstructor(own, List.of()));
      }
      metrics.forEach(metric -> inner.add(metric(metric.type(), path)));
      classes.add(Members.type(head, inner));
      type = own;
      created = Code.of("new $T($L)", own, group.isPresent() ? "this" : "");
    }
    members.add(
        Members.field(
            Members.javadoc(
                    "$L ($L).",
                    Descriptors.doc(path),
                    columns.stream()
                        .map(column -> column.type().toString())
                        .collect(Collectors.joining(", ")))
                .add("public final $T $L", type, fieldName),
            created));
  }

  private ParameterizedTypeName groupType(ColumnModel group, FieldPath path) {
    String kind =
        group.type() == ColumnModel.Type.DATE_HISTOGRAM
            ? "Time"
            : Names.capitalize(group.type().toString());
    return ParameterizedTypeName.get(
        Plans.PLAN.peerClass(kind + "GroupField"),
        rollup.type(),
        path.field().shape().value().type());
  }

  /** The source's own aggregation, in the rollup's scope. */
  private Code metric(ColumnModel.Type metric, FieldPath path) {
    TypeName value = path.field().shape().value().type();
    boolean isCount = metric == ColumnModel.Type.VALUE_COUNT;
    TypeName result;
    if (isCount || path.field().kind() == Kind.DATE) {
      TypeName figure =
          isCount
              ? ClassName.get(Long.class)
              : ParameterizedTypeName.get(ClassName.get(Optional.class), value);
      result = ParameterizedTypeName.get(VALUE_METRIC, rollup.type(), value, figure);
    } else {
      result =
          ParameterizedTypeName.get(
              METRIC,
              rollup.type(),
              ClassName.get(metric == ColumnModel.Type.SUM ? Double.class : OptionalDouble.class));
    }
    String method = isCount ? "valueCount" : metric.toString();
    return Members.method(
        Members.javadoc(
                "The $L of the source documents' values.", metric.toString().replace('_', ' '))
            .add("public $T $L", result, method),
        List.of(),
        Code.of("return stored($L.$L())", source.access(path), method));
  }
}
