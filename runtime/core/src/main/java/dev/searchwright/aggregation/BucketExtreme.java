package dev.searchwright.aggregation;

import dev.searchwright.internal.json.JsonIn;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;

/**
 * The smallest or largest of a figure over some buckets.
 *
 * @param value the figure; empty if no bucket has one
 * @param keys the keys of the buckets that have this value
 * @param <K> the type of the keys
 */
public record BucketExtreme<K>(OptionalDouble value, List<K> keys) {
  static <K> BucketExtreme<K> read(JsonIn in, Function<JsonIn, K> key) {
    OptionalDouble value = OptionalDouble.empty();
    List<K> keys = List.of();
    for (String name = in.firstMember(); name != null; name = in.nextMember()) {
      switch (name) {
        case "value" -> value = in.optionalDouble();
        case "keys" -> keys = in.list(key);
        default -> in.skip();
      }
    }
    return new BucketExtreme<>(value, keys);
  }
}
