package dev.searchwright.aggregation;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.codec.IpCodec;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.tree.AggregationType;
import dev.searchwright.value.Range;
import java.util.Collection;

/**
 * Aggregations on IP addresses.
 *
 * @param <S> the field's scope
 * @param <V> the Java type of one of its values
 */
public interface IpAggregations<S, V> extends DiscreteAggregations<S, V> {
  /** A bucket for each range: {@link Range#lt}, {@link Range#halfOpen} or {@link Range#gte}. */
  default RangeAggregation<S, V, Range<V>> ipRange(Collection<Range<V>> ranges) {
    return RangeAggregation.of(
        AggregationSpec.of(AggregationType.IP_RANGE, this), ranges, FieldModel.of(this)::operand);
  }

  /** A bucket for each subnet, such as {@code 10.0.0.0/8}. */
  default RangeAggregation<S, V, String> ipSubnets(Collection<String> subnets) {
    return RangeAggregation.ofAny(
        AggregationSpec.of(AggregationType.IP_RANGE, this), subnets, IpAggregations::mask);
  }

  private static Options mask(String subnet) {
    String[] parts = subnet.split("/", -1);
    Checks.that(
        parts.length == 2
            && parts[1].matches("\\d{1,3}")
            && Integer.parseInt(parts[1]) <= 8 * IpCodec.parse(parts[0]).getAddress().length,
        "\"" + subnet + "\"",
        "is not a subnet such as 10.0.0.0/8");
    return Options.NONE.with("mask", subnet);
  }
}
