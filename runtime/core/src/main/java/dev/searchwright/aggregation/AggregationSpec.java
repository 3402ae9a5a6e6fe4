package dev.searchwright.aggregation;

import dev.searchwright.internal.ResultKey;
import dev.searchwright.internal.ResultKeys;
import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.base.Lists;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.JsonArray;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.rules.PlacementRule;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.schema.HasModel;
import dev.searchwright.internal.schema.NumberedEnum;
import dev.searchwright.internal.schema.Relation;
import dev.searchwright.internal.tree.AggregationNode;
import dev.searchwright.internal.tree.AggregationType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * All that an aggregation asks for, whatever its type, before it has a name among siblings and
 * becomes a node. A field is set only on a fresh copy, before a node takes that copy into a final
 * field.
 */
final class AggregationSpec {
  /** The key in {@link #inputs} of a pipeline's only input. */
  static final String ONLY_INPUT = "";

  /** Members that a bucket has of its own. */
  private static final Set<String> RESERVED =
      Set.of("key", "key_as_string", "doc_count", "doc_count_error_upper_bound", "meta", "buckets");

  final AggregationType type;
  final String derivedName;
  private final @Nullable FieldModel<?> field;
  @Nullable String name;

  /** The members under the type. */
  Options options;

  /** The members beside the type; the type itself too, where its value is a query or raw. */
  Options outer = Options.NONE;

  ResultKeys children = ResultKeys.NONE;

  /** The {@code Container.types} of the children's nodes. */
  private long childTypes;

  List<BucketSortKey<?>> order = List.of();

  /** What a pipeline reads, by the names that its script uses. */
  Map<String, FigurePath<?>> inputs = Map.of();

  /** The bucket keys that the user chose. The engine knows only their positions. */
  List<?> keys = List.of();

  /** The texts that the user gave some of those keys. */
  Map<Object, String> labels = Map.of();

  private AggregationSpec(
      AggregationType type, String derivedName, @Nullable FieldModel<?> field, Options options) {
    this.type = type;
    this.derivedName = derivedName;
    this.field = field;
    this.options = options;
  }

  /** For an aggregation that reads no single field. */
  static AggregationSpec of(AggregationType type) {
    return of(type, type.toString());
  }

  static AggregationSpec of(AggregationType type, String derivedName) {
    return new AggregationSpec(type, derivedName, null, Options.NONE);
  }

  /** For an aggregation on a field or a script's values. */
  static AggregationSpec of(AggregationType type, HasModel<?> source) {
    FieldModel<?> field = FieldModel.of(source);
    AggregationSpec known = field.memo().get(type, AggregationSpec.class);
    if (known != null) {
      return known;
    }
    String name = field.derivedName(type.toString());
    return field.memo().keep(type, new AggregationSpec(type, name, field, Values.source(source)));
  }

  /** For an aggregation that crosses a join. Both ways go by the child's name. */
  static AggregationSpec across(AggregationType type, Relation child) {
    String name = type + "_" + child.name().replaceAll("\\W", "_");
    return new AggregationSpec(type, name, null, Options.NONE.with("type", child.name()));
  }

  /** For a pipeline with one input. */
  static AggregationSpec pipeline(AggregationType type, FigurePath<?> input) {
    return of(type, type + "_" + input.derivedName()).withInputs(Map.of(ONLY_INPUT, input));
  }

  /** Whether a bucket's key is a value of the field. */
  boolean hasValueKeys() {
    return field != null && type.hasValueKeys();
  }

  FieldModel<?> field() {
    return Objects.requireNonNull(field, derivedName);
  }

  AggregationSpec named(String given) {
    String what = "The aggregation name \"" + Checks.notBlank(given, "An aggregation name") + "\"";
    Checks.that(
        !RESERVED.contains(given) && !given.startsWith("_"),
        what,
        "is reserved by the engine: choose another");
    Checks.that(
        given.equals(given.trim()) && given.matches("[^.\\[\\]>#]*"),
        what,
        "must not contain . [ ] > or #, nor start or end with a space");
    AggregationSpec copy = copy();
    copy.name = given;
    return copy;
  }

  AggregationSpec unnamed() {
    AggregationSpec copy = copy();
    copy.name = null;
    return copy;
  }

  AggregationSpec with(String option, Fragment value) {
    Checks.that(
        !type.takesNoOptions(),
        derivedName,
        "takes no options: set them in its query or its raw JSON");
    return with(options.with(option, value));
  }

  /** Sets {@code include} or {@code exclude}. */
  AggregationSpec choosing(String option, Fragment value) {
    Fragment other = options.get(option.equals("include") ? "exclude" : "include");
    Checks.that(
        other == null || isArray(other) == isArray(value),
        derivedName,
        "cannot mix values with a pattern: give include and exclude the same kind");
    return with(option, value);
  }

  private static boolean isArray(Fragment value) {
    return (value instanceof Fragment.Raw raw ? raw.parsed() : value) instanceof JsonArray;
  }

  AggregationSpec with(Options changed) {
    AggregationSpec copy = copy();
    copy.options = changed;
    if (PlacementRule.concern(childTypes)) {
      copy.checkPlacement(children.list());
    }
    return copy;
  }

  AggregationSpec withOuter(String member, Fragment value) {
    AggregationSpec copy = copy();
    copy.outer = outer.with(member, value);
    return copy;
  }

  AggregationSpec withInputs(Map<String, FigurePath<?>> changed) {
    AggregationSpec copy = copy();
    copy.inputs = changed;
    return copy;
  }

  AggregationSpec withKeys(List<?> changed) {
    AggregationSpec copy = copy();
    copy.keys = changed;
    return copy;
  }

  AggregationSpec withLabel(Object key, String text) {
    AggregationSpec copy = copy();
    copy.labels = new HashMap<>(labels);
    copy.labels.put(key, text);
    return copy;
  }

  /** Adds keys to the order. Those of a bucket aggregation must refer to its children. */
  AggregationSpec ordered(Collection<? extends BucketSortKey<?>> keys) {
    AggregationSpec copy = copy();
    for (BucketSortKey<?> key : Checks.present(keys, "The keys of the order")) {
      Checks.present(key, "A key of the order");
      Checks.that(
          field == null || !key.path.equals(FigurePath.key()) || NumberedEnum.of(field) == null,
          derivedName,
          "has numbers in a keyword, which the engine sorts as text. Map the field with @Numeric, or sort the result");
      if (!isSort()) {
        key.path.requireIn(this, "orderBy(…)");
      }
      copy.order = Lists.plus(copy.order, key);
    }
    return copy;
  }

  AggregationSpec plus(Iterable<? extends HistogramChild<?>> added) {
    AggregationSpec copy = copy();
    for (Object child : Checks.present(added, "The aggregations")) {
      copy.children = copy.children.plus(AggregationPart.of(child));
    }
    List<ResultKey<?>> all = copy.children.list();
    long addedTypes = 0;
    for (int i = children.list().size(); i < all.size(); i++) {
      addedTypes |= AggregationPart.of(all.get(i)).spec.types();
    }
    copy.childTypes |= addedTypes;
    if (PlacementRule.concern(addedTypes)) {
      copy.checkPlacement(all.subList(children.list().size(), all.size()));
    }
    return copy;
  }

  AggregationSpec plus(HistogramChild<?>... added) {
    return plus(Arrays.asList(added));
  }

  private long types() {
    return type.bit() | childTypes;
  }

  private void checkPlacement(List<ResultKey<?>> checked) {
    AggregationNode parent = AggregationNode.of(derivedName, type, field, options);
    for (ResultKey<?> key : checked) {
      AggregationSpec child = AggregationPart.of(key).spec;
      PlacementRule.checkAll(parent, child.node(child.derivedName, ResultKeys.NONE));
    }
  }

  /** The node under a name, with the paths that lead from it to its children and siblings. */
  AggregationNode node(String nodeName, ResultKeys siblings) {
    return new AggregationNode(
        nodeName,
        type,
        field,
        options,
        References.of(this, siblings),
        outer,
        References.inRunningOrder(children.nodes(AggregationNode.class), childTypes));
  }

  /** The siblings that a pipeline refers to. */
  List<AggregationPart<?>> needs() {
    if (inputs.isEmpty() && !isSort()) {
      return List.of();
    }
    List<AggregationPart<?>> needed = new ArrayList<>();
    for (FigurePath<?> input : inputs.values()) {
      needed.addAll(input.head());
    }
    for (BucketSortKey<?> key : order) {
      needed.addAll(BucketSort.needs(key.path));
    }
    return needed;
  }

  boolean isSort() {
    return type == AggregationType.BUCKET_SORT;
  }

  private AggregationSpec copy() {
    AggregationSpec copy = new AggregationSpec(type, derivedName, field, options);
    copy.name = name;
    copy.outer = outer;
    copy.children = children;
    copy.childTypes = childTypes;
    copy.order = order;
    copy.inputs = inputs;
    copy.keys = keys;
    copy.labels = labels;
    return copy;
  }
}
