package dev.searchwright.aggregation;

import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.internal.rules.Counts;
import dev.searchwright.internal.tree.AggregationType;

/**
 * A bucket for each subnet that holds an address, in the order of addresses. The key is the subnet,
 * such as {@code 10.1.0.0/16}. Only Elasticsearch has it.
 *
 * @param <S> the scope it is valid in
 * @param <V> the Java type of the addresses
 */
public final class IpPrefixAggregation<S, V>
    extends MultiBucketAggregation<S, String, Buckets<S, String>, IpPrefixAggregation<S, V>>
    implements MissingValue<V, IpPrefixAggregation<S, V>> {
  /** The bits before an IPv4 address, which the engine holds as an IPv6 address. */
  static final int BEFORE_IPV4 = 96;

  private IpPrefixAggregation(AggregationSpec spec) {
    super(spec);
  }

  /**
   * It always asks for a prefix of all 128 bits. Asked for IPv4 prefixes, the engine counts an IPv6
   * address in the IPv4 subnet that its last 32 bits spell.
   */
  static <S, V> IpPrefixAggregation<S, V> of(IpAggregations<S, V> field, int bits) {
    return new IpPrefixAggregation<>(
        AggregationSpec.of(AggregationType.IP_PREFIX, field)
            .with("prefix_length", Fragment.of(bits))
            .with("is_ipv6", Fragment.of(true)));
  }

  /** Leaves out subnets with fewer documents; 1 by default. */
  public IpPrefixAggregation<S, V> minDocCount(int documents) {
    return AggregationPart.atLeast(this, "min_doc_count", 1, documents);
  }

  @Override
  String key(JsonIn in) {
    String address = in.text().split("/", -1)[0];
    long bits = Counts.of(spec.options, "prefix_length", 0);
    return address
        + "/"
        + (address.contains(":") || bits < BEFORE_IPV4 ? bits : bits - BEFORE_IPV4);
  }

  @Override
  AggregationPart<Buckets<S, String>> copy(AggregationSpec changed) {
    return new IpPrefixAggregation<S, V>(changed);
  }
}
