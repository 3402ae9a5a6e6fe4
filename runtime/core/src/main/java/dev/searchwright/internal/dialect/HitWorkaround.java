package dev.searchwright.internal.dialect;

import dev.searchwright.Dialect;
import dev.searchwright.internal.json.DialectSource;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.schema.MappingType;
import dev.searchwright.internal.tree.AggregationNode;
import dev.searchwright.internal.tree.AggregationType;
import dev.searchwright.internal.tree.Fetches;
import dev.searchwright.internal.tree.NodeType;
import dev.searchwright.internal.tree.SearchNode;
import dev.searchwright.internal.tree.SectionNode;
import dev.searchwright.internal.tree.SectionType;
import dev.searchwright.internal.tree.Trees;

/** The faults in what the engines fetch for a hit. */
enum HitWorkaround implements Workaround {

  /** Given script fields, the engines leave the source out unless it is asked for. */
  SOURCE_BESIDE_SCRIPTS(SectionType.SEARCH) {
    @Override
    public SearchNode apply(SearchNode search, DialectSource engine) {
      Options options = search.options();
      return options.has(Fetches.SCRIPTS)
              && !options.has(Fetches.SOURCE)
              && !options.has("stored_fields")
          ? search.with(options.with(Fetches.SOURCE, true))
          : search;
    }
  },

  /**
   * From 9.2, Elasticsearch leaves vectors out of the source unless they are asked for, and a
   * document that is read and saved would lose them. Releases before 8.19 refuse the request for
   * them, so only the client sends it, which can take it back.
   */
  VECTORS_IN_SOURCE(SectionType.SEARCH) {
    @Override
    public SearchNode apply(SearchNode search, DialectSource engine) {
      if (!engine.isClient()
          || !hasVectors(search.document())
          || engine.ask() != Dialect.ELASTICSEARCH) {
        return search;
      }
      SearchNode inner =
          Trees.rewrite(
              search,
              SectionNode.class,
              hits -> hits.with(asking(hits.members())),
              SectionType.INNER_HITS);
      SearchNode top =
          Trees.rewrite(
              inner,
              AggregationNode.class,
              hits -> hits.with(asking(hits.options())),
              AggregationType.TOP_HITS);
      return top.with(asking(top.options()));
    }

    private boolean hasVectors(FieldModel<?> field) {
      for (FieldModel<?> child : field.children()) {
        if (child.type() == MappingType.DENSE_VECTOR || (child.isObject() && hasVectors(child))) {
          return true;
        }
      }
      return false;
    }

    private Options asking(Options hits) {
      return Fetches.isIdsOnly(hits)
              || hits.get(Fetches.SOURCE) instanceof Fragment.Raw
              || hits.has("stored_fields")
          ? hits
          : hits.with(Fetches.SOURCE, hits.object(Fetches.SOURCE).with("exclude_vectors", false));
    }
  };

  private final long bits;

  HitWorkaround(NodeType... types) {
    this.bits = NodeType.bits(types);
  }

  @Override
  public long bits() {
    return bits;
  }
}
