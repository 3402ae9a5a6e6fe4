package dev.searchwright.it.reading;

import dev.searchwright.it.engine.Engine;
import dev.searchwright.search.Index;
import java.util.List;

/** Fills indexes as another program would. JSON is given with single quotes. */
final class Foreign {
  private Foreign() {}

  static String json(String text) {
    return text.replace('\'', '"');
  }

  /** A new index of a class, with sources under the ids 0, 1 and so on. */
  static <D> Index<D> index(Engine engine, Index<D> type, String... sources) {
    Index<D> index = type.index(engine.newIndexName("foreign"));
    engine.client().createIndex(index);
    return fill(engine, index, sources);
  }

  /** As {@link #index}, with the text of the class's mapping changed. */
  static <D> Index<D> remapped(
      Engine engine, Index<D> type, String from, String to, String... sources) {
    Index<D> index = type.index(engine.newIndexName("foreign"));
    engine.call(
        "PUT",
        "/" + index.indexName(),
        index.mappingJson(engine.client().dialect()).replace(json(from), json(to)));
    return fill(engine, index, sources);
  }

  /** As {@link #index}, in one request and with only the sources that the engine accepts. */
  static <D> Index<D> offer(Engine engine, Index<D> type, List<String> sources) {
    Index<D> index = index(engine, type);
    StringBuilder lines = new StringBuilder();
    for (int i = 0; i < sources.size(); i++) {
      lines
          .append("{'index':{'_id':'")
          .append(i)
          .append("'}}\n")
          .append(sources.get(i))
          .append('\n');
    }
    engine.call("POST", "/" + index.indexName() + "/_bulk?refresh=true", json(lines.toString()));
    return index;
  }

  private static <D> Index<D> fill(Engine engine, Index<D> index, String... sources) {
    for (int i = 0; i < sources.length; i++) {
      engine.call("PUT", "/" + index.indexName() + "/_doc/" + i, json(sources[i]));
    }
    engine.client().refresh(index);
    return index;
  }
}
