package dev.searchwright.aggregation;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.Json;
import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.internal.json.JsonObjects;
import dev.searchwright.internal.tree.AggregationType;
import dev.searchwright.value.RawJson;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * An aggregation with only the options that all have.
 *
 * @param <S> the scope it is valid in
 * @param <R> its result
 */
public final class PlainAggregation<S, R> extends Aggregation<S, R>
    implements AggregationOptions<PlainAggregation<S, R>> {
  private final Function<JsonIn, R> reader;

  PlainAggregation(AggregationSpec spec, Function<JsonIn, R> reader) {
    super(spec);
    this.reader = reader;
  }

  /** Takes a user's aggregation apart, so that it can be named and given {@code meta}. */
  static <S> PlainAggregation<S, RawJson> raw(String json) {
    String what = "A raw aggregation";
    Map<String, String> members = JsonObjects.of(Json.checkedObject(json, what));
    List<String> types = new ArrayList<>(members.keySet());
    types.removeAll(List.of("aggs", "aggregations", "meta"));
    Checks.that(
        types.size() == 1, what, "must have one type, as in {\"avg\":{…}}, but has " + types);
    AggregationSpec spec = AggregationSpec.of(AggregationType.RAW, "raw");
    for (Map.Entry<String, String> member : members.entrySet()) {
      spec = spec.withOuter(member.getKey(), Fragment.raw(member.getValue()));
    }
    return new PlainAggregation<>(spec, Replies::raw);
  }

  @Override
  AggregationPart<R> copy(AggregationSpec changed) {
    return new PlainAggregation<S, R>(changed, reader);
  }

  @Override
  protected R read(JsonIn in) {
    return reader.apply(in);
  }
}
