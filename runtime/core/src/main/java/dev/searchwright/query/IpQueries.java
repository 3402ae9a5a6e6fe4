package dev.searchwright.query;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.Json;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.tree.OperandNode;
import dev.searchwright.internal.tree.QueryType;

/**
 * Queries on IP addresses.
 *
 * @param <S> the field's scope
 * @param <V> the Java type of one of its values
 */
public interface IpQueries<S, V> extends RangeQueries<S, V> {
  /**
   * Matches the addresses that share their first bits with this one, as {@code 10.0.0.0/8} does.
   */
  default SimpleQuery<S> inSubnet(V network, int prefixLength) {
    FieldModel<V> field = FieldModel.of(this);
    String address = Json.plain(field.operand(network));
    int bits = address.contains(":") ? 128 : 32;
    Checks.that(
        prefixLength >= 0 && prefixLength <= bits,
        field.path() + ": the prefix length",
        "must be from 0 to " + bits);
    return new SimpleQuery<>(
        OperandNode.underField(
            QueryType.TERM, field, "value", Fragment.of(address + "/" + prefixLength)));
  }
}
