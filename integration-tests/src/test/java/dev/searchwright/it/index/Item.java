package dev.searchwright.it.index;

import dev.searchwright.annotation.Document;
import dev.searchwright.annotation.Id;
import dev.searchwright.annotation.Text;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.search.Index;
import java.util.List;
import java.util.stream.IntStream;

/** The class that the migrations lead to: its name has become text, and its stock a number. */
@Document(index = "items")
record Item(@Id String id, @Text String name, long stock) {
  /** The fields of an index that needs a copy to fit. */
  static final String OLD_FIELDS =
      "'id':{'type':'keyword'},'name':{'type':'keyword'},'stock':{'type':'keyword'}";

  static List<Item> many(int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> new Item("i" + i, "Item number " + i, i))
        .toList();
  }

  /** A plain index with the old fields, these settings and so many items. */
  static Index<Item> oldIndex(Engine engine, String settings, int count) {
    return engine.add(
        Raw.create(
            engine,
            ItemFields.ITEM,
            "{'settings':{" + settings + "},'mappings':{'properties':{" + OLD_FIELDS + "}}}"),
        many(count));
  }

  /** An alias of such an index. */
  static Index<Item> oldAlias(Engine engine, String settings, int count) {
    Index<Item> alias = ItemFields.ITEM.index(engine.newIndexName("alias"));
    engine.client().switchAlias(alias, oldIndex(engine, settings, count));
    return alias;
  }
}
