package dev.searchwright.it.random;

import static dev.searchwright.it.random.ItemFields.ITEM;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.searchwright.Dialect;
import dev.searchwright.client.SearchClient;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.host.Io;
import dev.searchwright.it.random.Items.Spread;
import dev.searchwright.search.Index;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Documents in an index, and the same as the model sees them. */
record Corpus(
    Layout layout,
    List<Item> items,
    Index<Item> index,
    List<Element> documents,
    Map<Record, Element> bySource) {

  /**
   * How documents lie in an index.
   *
   * @param perSegment how many consecutive ids are written between two refreshes
   * @param deletions whether some are written twice, which leaves deleted documents in the segments
   * @param nested whether the parts are nested. Without any nested path, an engine takes more short
   *     cuts
   */
  record Layout(int shards, int perSegment, boolean deletions, boolean nested) {}

  /** Small and large, dense and sparse, with and without lists. The first is the simplest. */
  static List<Corpus> variety(Engine engine, long seed) {
    return List.of(
        load(engine, new Layout(1, 100, false, true), new Items(seed, 25, 3, Spread.EVEN).make(8)),
        load(
            engine,
            new Layout(2, 10, false, true),
            new Items(seed + 1, 25, 3, Spread.EVEN).make(24)),
        load(
            engine, new Layout(3, 4, true, true), new Items(seed + 2, 60, 2, Spread.EVEN).make(12)),
        load(
            engine,
            new Layout(1, 15, false, false),
            new Items(seed + 3, 0, 1, Spread.DRIFTING).make(40)),
        load(
            engine,
            new Layout(2, 20, true, true),
            new Items(seed + 4, 15, 4, Spread.DRIFTING).make(60)),
        load(
            engine,
            new Layout(2, 20, false, false),
            new Items(seed + 5, 20, 2, Spread.EVEN).make(30)),
        load(
            engine,
            new Layout(1, 100, false, true),
            new Items(seed + 6, 20, 3, Spread.SKEWED).make(100)));
  }

  /** Enough for several blocks of points in a segment, so that an engine takes its short cuts. */
  static Corpus large(Engine engine, long seed) {
    return load(
        engine,
        new Layout(1, 1100, false, seed % 2 == 1),
        new Items(seed + 7, 5, 2, Spread.SKEWED).make(1500));
  }

  static Corpus load(Engine engine, Layout layout, List<Item> items) {
    try (SearchClient client = ComputedCopies.client(engine).build()) {
      return load(engine, client, layout, items);
    }
  }

  private static Corpus load(Engine engine, SearchClient client, Layout layout, List<Item> items) {
    Index<Item> index = ITEM.index(engine.newIndexName("random"));
    ObjectNode body =
        Io.get(
            () ->
                new ObjectMapper().readValue(ITEM.mappingJson(client.dialect()), ObjectNode.class));
    body.putObject("settings").put("number_of_shards", layout.shards).put("refresh_interval", -1);
    body.withObject("/mappings/properties")
        .putObject("signals")
        .put("type", client.dialect() == Dialect.ELASTICSEARCH ? "sparse_vector" : "rank_features");
    body.withObject("/mappings").put("dynamic", false);
    if (!layout.nested) {
      body.withObject("/mappings/properties").putObject("parts").put("enabled", false);
    }
    engine.call("PUT", index.indexName(), body.toString());
    items.stream()
        .collect(
            Collectors.groupingBy(
                item -> number(item) / layout.perSegment, TreeMap::new, Collectors.toList()))
        .values()
        .forEach(segment -> add(client, index, segment));
    if (layout.deletions) {
      add(client, index, items.stream().filter(item -> number(item) % 9 == 1).toList());
    }
    List<Element> documents = items.stream().map(Element::new).toList();
    Map<Record, Element> bySource = new HashMap<>();
    for (List<Element> level = documents; !level.isEmpty(); level = Element.childrenOf(level)) {
      level.forEach(element -> bySource.put(element.source, element));
    }
    return new Corpus(layout, items, index, documents, bySource);
  }

  private static void add(SearchClient client, Index<Item> index, List<Item> items) {
    client.bulk(index, items);
    client.refresh(index);
  }

  Scope<Item> scope() {
    return layout.nested ? Scopes.ITEMS : Scopes.FLAT_ITEMS;
  }

  private static int number(Item item) {
    return Integer.parseInt(item.id().substring(1));
  }

  /** The element that a hit brought, which must be as it was stored. */
  Element element(Record source) {
    Element element = bySource.get(source);
    Verify.that(element != null, "a hit's source", source);
    return element;
  }

  Element withId(String id) {
    return documents.stream()
        .filter(document -> document.toString().equals(id))
        .findFirst()
        .orElseThrow();
  }
}
