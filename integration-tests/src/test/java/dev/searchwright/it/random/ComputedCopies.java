package dev.searchwright.it.random;

import static dev.searchwright.it.random.ItemFields.ITEM;

import com.fasterxml.jackson.databind.JsonNode;
import dev.searchwright.client.ClientBuilder;
import dev.searchwright.field.BooleanField;
import dev.searchwright.field.Computed;
import dev.searchwright.field.DateField;
import dev.searchwright.field.DoubleField;
import dev.searchwright.field.IpField;
import dev.searchwright.field.KeywordField;
import dev.searchwright.field.LongField;
import dev.searchwright.it.computed.Scriptless;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.value.Script;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** A computed field of each type, which emits the values of a mapped one. */
final class ComputedCopies {
  private static final Script COPY = Script.of("for (def v : doc[params.field]) { emit(v) }");
  private static final Script COPY_DATES =
      Script.of("for (def v : doc[params.field]) { emit(v.toInstant().toEpochMilli()) }");

  private static final KeywordField<Item, String> TAGS =
      Computed.ofKeyword(ITEM, "tags", COPY.param("field", "tags"));
  private static final LongField<Item> MARKS =
      Computed.ofLong(ITEM, "marks", COPY.param("field", "marks"));
  private static final DoubleField<Item> WEIGHTS =
      Computed.ofDouble(ITEM, "weights", COPY.param("field", "weights"));
  private static final DateField<Item, Instant> VISITS =
      Computed.ofDate(ITEM, "visits", COPY_DATES.param("field", "visits"));
  private static final BooleanField<Item> FLAG =
      Computed.ofBoolean(ITEM, "flag", COPY.param("field", "flag"));
  private static final IpField<Item, String> ADDRESS =
      Computed.ofIp(ITEM, "address", COPY.param("field", "address"));

  private ComputedCopies() {}

  static Scope<Item> addedTo(Scope<Item> scope) {
    scope.keyword(Attribute.of(TAGS, sorted(item -> item.tags().stream().distinct()), Pools.WORDS));
    scope.number(Attribute.of(MARKS, sorted(item -> item.marks().stream()), Pools.LONGS));
    scope.number(Attribute.of(WEIGHTS, sorted(item -> item.weights().stream()), Pools.DOUBLES));
    scope.date(Attribute.of(VISITS, sorted(item -> item.visits().stream()), Pools.DATES));
    scope.attributes.add(
        Attribute.of(FLAG, sorted(item -> Stream.ofNullable(item.flag())), Pools.BOOLEANS));
    Attribute<Item, String> address =
        Attribute.of(ADDRESS, sorted(item -> Stream.ofNullable(item.address())), Pools.ADDRESSES)
            .inPoolOrder();
    scope.addresses.add(address);
    // Not one of the attributes, as sorts and composites refuse it.
    scope.ownConditions.add(
        d -> d.chance(50) ? Leaves.exact(d, address) : Leaves.range(d, address));
    return scope;
  }

  /** A client that can load and search items with these fields. */
  static ClientBuilder client(Engine engine) {
    return Scriptless.client(
        engine,
        Map.<String, Function<JsonNode, Object>>of(
            TAGS.path(),
            item ->
                StreamSupport.stream(item.path("tags").spliterator(), false).distinct().toList(),
            MARKS.path(),
            item -> item.get("marks"),
            WEIGHTS.path(),
            item -> item.get("weights"),
            VISITS.path(),
            item -> item.get("visits"),
            FLAG.path(),
            item -> item.get("flag"),
            ADDRESS.path(),
            item -> item.get("address")));
  }

  private static <V extends Comparable<V>> Function<Element, List<V>> sorted(
      Function<Item, Stream<V>> values) {
    return element -> values.apply((Item) element.source).sorted().toList();
  }
}
