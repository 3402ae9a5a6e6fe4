package dev.searchwright.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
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
import javax.lang.model.element.Modifier;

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
    CodeBlock plan =
        Plans.of(summary, column -> Plans.column(summary, column))
            .add("\n.cron($S, $S)", rollup.cron(), rollup.unixCron())
            .add(
                rollup.timeout().isEmpty()
                    ? CodeBlock.of("")
                    : CodeBlock.of("\n.timeout($S)", rollup.timeout()))
            .build();
    TypeSpec.Builder type =
        SourceFile.start(name, rollup.isPublic())
            .addModifiers(Modifier.FINAL)
            .superclass(
                ParameterizedTypeName.get(
                    Plans.PLAN.peerClass("RollupDefinition"),
                    summary.source().type(),
                    rollup.type()))
            .addJavadoc(
                "The rollup {@link $T} and what it stores. Start from {@link #$L}.\n",
                rollup.type(),
                rollup.constant())
            .addField(
                FieldSpec.builder(
                        name, rollup.constant(), Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
                    .addJavadoc("The rollup in the index {@code $L}.\n", summary.index())
                    .initializer("new $T()", name)
                    .build())
            .addMethod(
                MethodSpec.constructorBuilder()
                    .addModifiers(Modifier.PRIVATE)
                    .addStatement("super($L)", plan)
                    .build());
    Map<String, List<ColumnModel>> byProperty = new TreeMap<>();
    summary
        .columns()
        .forEach(
            column ->
                byProperty
                    .computeIfAbsent(
                        summary.path(column.of()).javaPath(), path -> new ArrayList<>())
                    .add(column));
    byProperty
        .values()
        .forEach(columns -> describe(summary.path(columns.get(0).of()), columns, type));
    return SourceFile.of(name, type.build(), List.of());
  }

  /** A property that is only a group has the runtime's class, and one with metrics has its own. */
  private void describe(FieldPath path, List<ColumnModel> columns, TypeSpec.Builder outer) {
    String fieldName = fieldNames.claim(Names.flatten(path.javaPath()));
    Optional<ParameterizedTypeName> group =
        columns.stream()
            .filter(ColumnModel::isGroup)
            .findFirst()
            .map(column -> groupType(column, path));
    List<ColumnModel> metrics = columns.stream().filter(column -> !column.isGroup()).toList();
    TypeName type;
    CodeBlock created;
    if (metrics.isEmpty()) {
      type = group.orElseThrow();
      created =
          CodeBlock.of("new $T<>(this, $L)", group.orElseThrow().rawType(), source.access(path));
    } else {
      ClassName own = name.nestedClass(classNames.claim(Names.capitalize(fieldName)));
      TypeSpec.Builder inner =
          TypeSpec.classBuilder(own)
              .addModifiers(Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
              .addJavadoc("What is stored about $L.\n", Descriptors.doc(path));
      MethodSpec.Builder constructor =
          MethodSpec.constructorBuilder().addModifiers(Modifier.PRIVATE);
      if (group.isPresent()) {
        inner.superclass(group.get());
        constructor
            .addParameter(name, "rollup")
            .addStatement("super(rollup, $L)", source.access(path));
      }
      inner.addMethod(constructor.build());
      metrics.forEach(metric -> inner.addMethod(metric(metric.type(), path)));
      outer.addType(inner.build());
      type = own;
      created = CodeBlock.of("new $T($L)", own, group.isPresent() ? "this" : "");
    }
    outer.addField(
        FieldSpec.builder(type, fieldName, Modifier.PUBLIC, Modifier.FINAL)
            .addJavadoc(
                "$L ($L).\n",
                Descriptors.doc(path),
                columns.stream()
                    .map(column -> column.type().toString())
                    .collect(Collectors.joining(", ")))
            .initializer("$>$>\n$L$<$<", created)
            .build());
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
  private MethodSpec metric(ColumnModel.Type metric, FieldPath path) {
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
    return MethodSpec.methodBuilder(method)
        .addModifiers(Modifier.PUBLIC)
        .addJavadoc(
            "The $L of the source documents' values.\n", metric.toString().replace('_', ' '))
        .returns(result)
        .addStatement("return stored($L.$L())", source.access(path), method)
        .build();
  }
}
