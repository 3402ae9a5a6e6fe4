package dev.searchwright.internal.dialect;

import dev.searchwright.Dialect;
import dev.searchwright.internal.codec.IpCodec;
import dev.searchwright.internal.json.DialectSource;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.JsonArray;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.rules.Place;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.tree.AggregationNode;
import dev.searchwright.internal.tree.AggregationType;
import dev.searchwright.internal.tree.OperandNode;
import dev.searchwright.internal.tree.QueryNode;
import dev.searchwright.internal.tree.QueryType;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;

/**
 * In the empty bucket of a histogram, OpenSearch gives ranges of addresses no buckets at all. There
 * each range is sent as a filter.
 */
final class AddressFilters {
  private static final int BITS = 128;

  /** Where the IPv4 addresses lie among all. */
  private static final BigInteger IPV4 = BigInteger.valueOf(0xFFFF).shiftLeft(32);

  private AddressFilters() {}

  static AggregationNode forRanges(Place place, DialectSource engine) {
    AggregationNode node = place.node();
    FieldModel<?> field = node.field();
    if (field == null || !engine.mayBe(Dialect.OPENSEARCH) || !isUnderHistogram(place)) {
      return node;
    }
    String missing = node.options().text("missing");
    QueryNode lacking =
        OperandNode.of(QueryType.EXISTS, field, "field", Fragment.of(field.path())).negate();
    Map<String, QueryNode> filters = new HashMap<>();
    for (Fragment each : JsonArray.in(node.options(), "ranges").elements()) {
      Options range = (Options) each;
      QueryNode inside = condition(field, range);
      filters.put(
          String.valueOf(range.text("key")),
          missing != null && holds(range, number(missing)) ? inside.or(lacking) : inside);
    }
    return filters.isEmpty()
        ? node
        : node.as(AggregationType.FILTERS, Options.NONE.with("filters", Options.of(filters)));
  }

  private static boolean isUnderHistogram(Place place) {
    Place above = place.above();
    return above != null
        && (above.node().type().isHistogram()
            || above.count("min_doc_count", 1) == 0
            || isUnderHistogram(above));
  }

  private static QueryNode condition(FieldModel<?> field, Options range) {
    Fragment mask = range.get("mask");
    Fragment from = range.get("from");
    Fragment to = range.get("to");
    Options start = from == null ? Options.NONE : Options.NONE.with("gte", from);
    return mask != null
        ? OperandNode.underField(QueryType.TERM, field, "value", mask)
        : OperandNode.underField(QueryType.RANGE, field, to == null ? start : start.with("lt", to));
  }

  private static boolean holds(Options range, BigInteger address) {
    String mask = range.text("mask");
    if (mask != null) {
      int slash = mask.indexOf('/');
      int free = (mask.contains(":") ? BITS : 32) - Integer.parseInt(mask.substring(slash + 1));
      return number(mask.substring(0, slash)).shiftRight(free).equals(address.shiftRight(free));
    }
    String from = range.text("from");
    String to = range.text("to");
    return (from == null || number(from).compareTo(address) <= 0)
        && (to == null || address.compareTo(number(to)) < 0);
  }

  private static BigInteger number(String address) {
    byte[] bytes = IpCodec.parse(address).getAddress();
    return bytes.length * Byte.SIZE == BITS
        ? new BigInteger(1, bytes)
        : IPV4.or(new BigInteger(1, bytes));
  }
}
