package dev.searchwright.aggregation;

import dev.searchwright.internal.dialect.BucketReplies;
import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.value.GeoPoint;
import java.util.Map;
import java.util.Optional;

/**
 * The smallest box around a field's points.
 *
 * @param <S> the scope it is valid in
 */
public final class GeoBoundsAggregation<S> extends Aggregation<S, Optional<GeoBounds>>
    implements MissingValue<GeoPoint, GeoBoundsAggregation<S>> {
  GeoBoundsAggregation(AggregationSpec spec) {
    super(spec);
  }

  /** Whether the box may cross the date line; it may by default. */
  public GeoBoundsAggregation<S> wrapLongitude(boolean wrap) {
    return option("wrap_longitude", wrap);
  }

  @Override
  AggregationPart<Optional<GeoBounds>> copy(AggregationSpec changed) {
    return new GeoBoundsAggregation<S>(changed);
  }

  @Override
  protected Optional<GeoBounds> read(JsonIn in) {
    Map<String, Double> numbers = Replies.numbers(BucketReplies.unheld(in, "{}"));
    Optional<GeoPoint> topLeft = Replies.point(numbers, "bounds.top_left");
    Optional<GeoPoint> bottomRight = Replies.point(numbers, "bounds.bottom_right");
    return topLeft.isPresent() && bottomRight.isPresent()
        ? Optional.of(new GeoBounds(topLeft.get(), bottomRight.get()))
        : Optional.empty();
  }
}
