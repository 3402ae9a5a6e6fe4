package dev.searchwright.query;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.codec.RangeCodec;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.value.Range;

/**
 * Queries on a field whose values are spans, such as {@code integer_range}.
 *
 * @param <S> the field's scope
 * @param <V> the type of a span's ends
 */
public interface RangeFieldQueries<S, V> extends Searchable<S, Range<V>> {
  /** Matches spans that have this value in them. */
  default SimpleQuery<S> contains(V value) {
    return relate("intersects", Range.between(Checks.present(value, path()), value));
  }

  /** Matches spans that have all of this one in them. */
  default SimpleQuery<S> encloses(Range<V> range) {
    return relate("contains", range);
  }

  /** Matches spans that overlap this one. */
  default SimpleQuery<S> intersects(Range<V> range) {
    return relate("intersects", range);
  }

  /** Matches spans that lie wholly in this one. */
  default SimpleQuery<S> within(Range<V> range) {
    return relate("within", range);
  }

  private SimpleQuery<S> relate(String relation, Range<V> range) {
    FieldModel<Range<V>> field = FieldModel.of(this);
    Options bounds =
        field.encode(
            range,
            value -> RangeCodec.bounds(value, ((RangeCodec<V>) field.codec()).ends()::operand));
    return SimpleQuery.range(field, bounds.with("relation", relation));
  }
}
