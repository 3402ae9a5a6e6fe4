package dev.searchwright.aggregation;

import dev.searchwright.internal.ResultKey;
import dev.searchwright.internal.ResultKeys;
import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.tree.AggregationType;
import java.util.Arrays;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/**
 * The key of a composite or multi-terms bucket: a value for each of its sources.
 *
 * @param <S> the scope of the sources
 */
public final class Keys<S> {
  private final ResultKeys sources;
  private final @Nullable Object[] values;

  private Keys(ResultKeys sources) {
    this.sources = sources;
    this.values = sources.newResults();
  }

  static <S> Keys<S> read(JsonIn in, ResultKeys sources) {
    Keys<S> keys = new Keys<>(sources);
    sources.readAll(in, keys.values);
    return keys;
  }

  static <S> Keys<S> readInOrder(JsonIn in, ResultKeys sources) {
    Keys<S> keys = new Keys<>(sources);
    Iterator<ResultKey<?>> order = sources.list().iterator();
    in.forEach(
        value ->
            sources.read(order.hasNext() ? sources.nameOf(order.next()) : "", value, keys.values));
    return keys;
  }

  /** The value of one of the sources. */
  public <K> K get(KeySource<S, K> source) {
    return sources.result(source, values);
  }

  /** The value of a field of a multi-terms key, or of a terms source without a missing bucket. */
  public <V> V get(ValueAggregations<S, V> field) {
    return get(sourceOf(sources, field));
  }

  @SuppressWarnings({"unchecked", "ReferenceEquality"}) // Such a source reads the field's values.
  static <S, V> KeySource<S, V> sourceOf(ResultKeys sources, ValueAggregations<S, V> field) {
    FieldModel<V> model = FieldModel.of(field);
    for (ResultKey<?> source : sources.list()) {
      AggregationSpec spec = AggregationPart.of(source).spec;
      if (spec.field() == model
          && spec.type == AggregationType.TERMS
          && !spec.options.has("missing_bucket")) {
        return (KeySource<S, V>) source;
      }
    }
    throw new IllegalArgumentException(
        model.path()
            + " is not a plain part of this key. Use the field or source that was given, one of "
            + sources.list());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Keys<?> that && Arrays.equals(values, that.values);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(values);
  }

  /** Returns the values in the order of their sources. */
  @Override
  public String toString() {
    return Arrays.toString(values);
  }
}
