package dev.searchwright.aggregation;

import dev.searchwright.internal.ResultKeys;
import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.base.Lists;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.Json;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.schema.HasModel;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * All that an aggregation asks for, whatever its type. A field is set only on a fresh copy, before
 * a node takes that copy into a final field.
 */
final class Settings {
  /** The key in {@link #inputs} of a pipeline's only input. */
  static final String ONLY_INPUT = "";

  /** Members that a bucket has of its own. */
  private static final Set<String> RESERVED =
      Set.of("key", "key_as_string", "doc_count", "doc_count_error_upper_bound", "meta", "buckets");

  final String type;
  final String derivedName;
  private final @Nullable FieldModel<?> field;
  @Nullable String name;

  /** The members under the type. */
  Options options;

  /** The members beside the type; the type itself too, where its value is a query or raw. */
  Options outer = Options.NONE;

  ResultKeys children = ResultKeys.NONE;
  List<BucketSortKey<?>> order = List.of();

  /** What a pipeline reads, by the names that its script uses. */
  Map<String, FigurePath<?>> inputs = Map.of();

  /** The bucket keys that the user chose. The engine knows only their positions. */
  List<?> keys = List.of();

  private Settings(
      String type, String derivedName, @Nullable FieldModel<?> field, Options options) {
    this.type = type;
    this.derivedName = derivedName;
    this.field = field;
    this.options = options;
  }

  /** For an aggregation that reads no single field. */
  static Settings of(String type) {
    return of(type, type);
  }

  static Settings of(String type, String derivedName) {
    return new Settings(type, derivedName, null, Options.NONE);
  }

  /** For an aggregation on a field or a script's values. */
  static Settings of(String type, HasModel<?> source) {
    FieldModel<?> field = FieldModel.of(source);
    return new Settings(type, field.derivedName(type), field, Values.source(source));
  }

  /** For a pipeline with one input. */
  static Settings pipeline(String type, FigurePath<?> input) {
    return of(type, type + "_" + input.derivedName()).withInputs(Map.of(ONLY_INPUT, input));
  }

  /** Whether a bucket's key is a value of the field. */
  boolean hasValueKeys() {
    return field != null && type.matches("(rare_|significant_)?terms|.*date_histogram");
  }

  FieldModel<?> field() {
    return Objects.requireNonNull(field, type);
  }

  Settings named(String given) {
    String what = "The aggregation name \"" + Checks.notBlank(given, "An aggregation name") + "\"";
    Checks.that(
        !RESERVED.contains(given) && !given.startsWith("_"),
        what,
        "is reserved by the engine: choose another");
    Checks.that(
        given.equals(given.trim()) && given.matches("[^.\\[\\]>#]*"),
        what,
        "must not contain . [ ] > or #, nor start or end with a space");
    Settings copy = copy();
    copy.name = given;
    return copy;
  }

  Settings unnamed() {
    Settings copy = copy();
    copy.name = null;
    return copy;
  }

  Settings with(String option, Fragment value) {
    Checks.that(
        !outer.has(type), derivedName, "takes no options: set them in its query or its raw JSON");
    return with(options.with(option, value));
  }

  /** Sets {@code include} or {@code exclude}. */
  Settings choosing(String option, Fragment value) {
    Fragment other = options.get(option.equals("include") ? "exclude" : "include");
    Checks.that(
        other == null || Json.read(other).isArray() == Json.read(value).isArray(),
        derivedName,
        "cannot mix values with a pattern: give include and exclude the same kind");
    return with(option, value);
  }

  Settings with(Options changed) {
    Settings copy = copy();
    copy.options = changed;
    return copy;
  }

  Settings withOuter(String member, Fragment value) {
    Settings copy = copy();
    copy.outer = outer.with(member, value);
    return copy;
  }

  Settings withInputs(Map<String, FigurePath<?>> changed) {
    Settings copy = copy();
    copy.inputs = changed;
    return copy;
  }

  Settings withKeys(List<?> changed) {
    Settings copy = copy();
    copy.keys = changed;
    return copy;
  }

  /** Adds keys to the order. Those of a bucket aggregation must refer to its children. */
  Settings ordered(BucketSortKey<?>... keys) {
    Settings copy = copy();
    for (BucketSortKey<?> key : keys) {
      Checks.present(key, "A key of the order");
      if (!isSort()) {
        key.path.requireIn(this, "orderBy(…)");
      }
      copy.order = Lists.plus(copy.order, key);
    }
    return copy;
  }

  Settings plus(Iterable<? extends HistogramChild<?>> added) {
    Settings more = this;
    for (HistogramChild<?> child : Checks.present(added, "The aggregations")) {
      more = more.plus(child);
    }
    return more;
  }

  Settings plus(HistogramChild<?>... added) {
    Settings copy = copy();
    for (HistogramChild<?> child : added) {
      copy.children = copy.children.plus(AggregationPart.of(child));
    }
    copy.children = Placement.checked(copy);
    return copy;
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
    return type.equals("bucket_sort");
  }

  private Settings copy() {
    Settings copy = new Settings(type, derivedName, field, options);
    copy.name = name;
    copy.outer = outer;
    copy.children = children;
    copy.order = order;
    copy.inputs = inputs;
    copy.keys = keys;
    return copy;
  }
}
