package dev.searchwright.internal.tree;

import dev.searchwright.internal.base.Lists;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.JsonOut;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.schema.MappingType;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * An aggregation, a pipeline or a composite's source, with the name that its result will have. A
 * rewrite must keep the names, as the reply is read by them.
 */
public final class AggregationNode extends Node {
  private final String name;
  private final AggregationType type;
  private final @Nullable FieldModel<?> field;
  private final Options options;
  private final Options references;
  private final Options outer;
  private final List<AggregationNode> children;

  public AggregationNode(
      String name,
      AggregationType type,
      @Nullable FieldModel<?> field,
      Options options,
      Options references,
      Options outer,
      List<AggregationNode> children) {
    super(
        type.bit()
            | options.types
            | outer.types
            | typesOf(children)
            | Trait.REFERENCE.bitIf(!references.isEmpty()));
    this.name = name;
    this.type = type;
    this.field = field;
    this.options = options;
    this.references = references;
    this.outer = outer;
    this.children = children;
  }

  /** One with options alone. */
  public static AggregationNode of(
      String name, AggregationType type, @Nullable FieldModel<?> field, Options options) {
    return new AggregationNode(name, type, field, options, Options.NONE, Options.NONE, List.of());
  }

  /** One bucket of the documents that meet a condition. */
  public static AggregationNode filter(String name, QueryNode condition) {
    return of(name, AggregationType.FILTER, null, Options.NONE)
        .withOuter(Options.NONE.with("filter", condition));
  }

  public String name() {
    return name;
  }

  @Override
  public AggregationType type() {
    return type;
  }

  /** The one field that it reads, if there is one. A script's values count as a field. */
  public @Nullable FieldModel<?> field() {
    return field;
  }

  /** Whether it reads a field of this type. */
  public boolean reads(MappingType mapping) {
    return field != null && field.type() == mapping;
  }

  /** The members under the type. Those of a composite hold its sources as nodes. */
  public Options options() {
    return options;
  }

  /**
   * The members under the type that name other aggregations: {@code buckets_path}, {@code order}
   * and {@code sort}.
   */
  public Options references() {
    return references;
  }

  /** The members beside the type; the type itself too, where its value is a query or raw. */
  public Options outer() {
    return outer;
  }

  public List<AggregationNode> children() {
    return children;
  }

  public AggregationNode named(String changed) {
    return new AggregationNode(changed, type, field, options, references, outer, children);
  }

  /** The same with another type and its options. */
  public AggregationNode as(AggregationType newType, Options changed) {
    return new AggregationNode(name, newType, field, changed, references, outer, children);
  }

  public AggregationNode with(Options changed) {
    return as(type, changed);
  }

  public AggregationNode withReferences(Options changed) {
    return new AggregationNode(name, type, field, options, changed, outer, children);
  }

  public AggregationNode withOuter(Options changed) {
    return new AggregationNode(name, type, field, options, references, changed, children);
  }

  public AggregationNode withChildren(List<AggregationNode> changed) {
    return new AggregationNode(name, type, field, options, references, outer, changed);
  }

  @Override
  public AggregationNode map(UnaryOperator<Fragment> change) {
    return new AggregationNode(
        name,
        type,
        field,
        options.map(change),
        references,
        outer.map(change),
        Lists.map(children, child -> (AggregationNode) change.apply(child)));
  }

  @Override
  public void write(JsonOut out) {
    out.begin();
    if (!type.takesNoOptions()) {
      out.begin(type.toString()).put(options).put(references).end();
    }
    writeAll(out.put(outer), children);
    out.end();
  }

  /** Writes the member {@code aggs}, or nothing if there are none. */
  static void writeAll(JsonOut out, List<AggregationNode> aggregations) {
    if (!aggregations.isEmpty()) {
      out.begin("aggs");
      for (int i = 0; i < aggregations.size(); i++) {
        AggregationNode aggregation = aggregations.get(i);
        aggregation.write(out.name(aggregation.name));
      }
      out.end();
    }
  }
}
