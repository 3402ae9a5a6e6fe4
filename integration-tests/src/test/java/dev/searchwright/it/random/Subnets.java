package dev.searchwright.it.random;

import dev.searchwright.aggregation.IpAggregations;
import java.util.List;
import java.util.Optional;

/** A bucket for each subnet. */
final class Subnets {
  /**
   * A length of prefix, in bits of an IPv6 address.
   *
   * @param subnets that of each of {@link Pools#ADDRESSES}
   */
  private record Prefix(int bits, List<String> subnets) {}

  private static final List<Prefix> PREFIXES =
      List.of(
          new Prefix(
              104,
              List.of(
                  "9.0.0.0/8",
                  "10.0.0.0/8",
                  "10.0.0.0/8",
                  "10.0.0.0/8",
                  "192.0.0.0/8",
                  "2001:db8::/104")),
          new Prefix(
              125,
              List.of(
                  "9.0.0.0/29",
                  "10.0.0.0/29",
                  "10.0.0.8/29",
                  "10.1.0.0/29",
                  "192.168.0.0/29",
                  "2001:db8::/125")),
          new Prefix(16, List.of("::/16", "::/16", "::/16", "::/16", "::/16", "2001::/16")));

  private Subnets() {}

  static <S> Probe<S> prefixes(Dice dice, Attribute<S, String> field, Probes<S> below) {
    Prefix prefix = dice.pick(PREFIXES);
    Optional<String> missing = dice.maybe(20, field::value);
    int least = dice.among(1, 1, 2, 3);
    var addresses = (IpAggregations<S, String>) field.aggregations();
    var bare =
        prefix.bits < 96 ? addresses.ipv6Prefix(prefix.bits) : addresses.ipPrefix(prefix.bits - 96);
    return Grouping.of(
        dice,
        missing.map(bare::missing).orElse(bare).minDocCount(least),
        below.children(dice),
        elements ->
            Group.<String>byKeys(
                    elements,
                    element ->
                        field.aggregated(element, missing).stream()
                            .map(address -> prefix.subnets.get(Pools.ADDRESSES.indexOf(address)))
                            .toList(),
                    (one, other) -> prefix.subnets.indexOf(one) - prefix.subnets.indexOf(other))
                .stream()
                .filter(group -> group.count() >= least)
                .toList());
  }
}
