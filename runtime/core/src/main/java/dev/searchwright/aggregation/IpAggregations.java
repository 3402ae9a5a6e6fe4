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

  /**
   * A bucket for each IPv4 subnet with a prefix of this length, from 0 to 32. IPv6 addresses get
   * subnets of as many addresses: {@code /120} beside {@code /24}. Only Elasticsearch has it.
   */
  default IpPrefixAggregation<S, V> ipPrefix(int length) {
    Checks.between(0, 32, length, "The length of an IPv4 prefix");
    return IpPrefixAggregation.of(this, IpPrefixAggregation.BEFORE_IPV4 + length);
  }

  /**
   * A bucket for each IPv6 subnet with a prefix of this length, from 0 to 128. IPv4 addresses lie
   * in {@code ::ffff:0:0/96}, so a prefix of 64 has them all in {@code ::/64}. Only Elasticsearch
   * has it.
   */
  default IpPrefixAggregation<S, V> ipv6Prefix(int length) {
    return IpPrefixAggregation.of(
        this, Checks.between(0, 128, length, "The length of an IPv6 prefix"));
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
