package dev.searchwright.internal.dialect;

import dev.searchwright.Dialect;
import dev.searchwright.internal.json.DialectSource;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.tree.AggregationNode;
import dev.searchwright.internal.tree.AggregationType;
import dev.searchwright.internal.tree.Fetches;
import dev.searchwright.internal.tree.NodeType;
import dev.searchwright.internal.tree.SearchNode;
import dev.searchwright.internal.tree.SectionNode;
import dev.searchwright.internal.tree.SectionType;
import dev.searchwright.internal.tree.Trait;
import dev.searchwright.internal.tree.Trees;
import java.math.BigDecimal;

/** The faults in what the engines fetch for a hit. */
enum HitWorkaround implements Workaround {

  /** Given script fields, the engines leave the source out unless it is asked for. */
  SOURCE_BESIDE_SCRIPTS(Trait.SCRIPT_FIELDS) {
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
   * An engine that picks fields out of a source rounds each fraction to a {@code double}. For a
   * {@code BigDecimal} the whole source is fetched instead, and the row picks from it.
   */
  WHOLE_SOURCE_FOR_DECIMALS(Trait.SOURCE_FILTER, AggregationType.TOP_HITS) {
    @Override
    public SearchNode apply(SearchNode search, DialectSource engine) {
      SearchNode top =
          Trees.rewrite(
              search,
              AggregationNode.class,
              hits -> hits.with(exact(hits.options(), search.document())),
              AggregationType.TOP_HITS);
      return top.with(exact(top.options(), search.document()));
    }

    private Options exact(Options hits, FieldModel<?> document) {
      return Fetches.selected(hits).stream().anyMatch(path -> hasDecimal(document, path + "."))
          ? hits.with(Fetches.SOURCE, true)
          : hits;
    }

    private boolean hasDecimal(FieldModel<?> object, String selected) {
      return object.children().stream()
          .anyMatch(
              field ->
                  field.isObject()
                      ? hasDecimal(field, selected)
                      : field.storage().type() == BigDecimal.class
                          && (field.path() + ".").startsWith(selected));
    }
  },

  /**
   * From 9.2, Elasticsearch leaves vectors out of the source unless they are asked for, and a
   * document that is read and saved would lose them. Releases before 8.19 refuse the request for
   * them, so only the client sends it, which can take it back.
   */
  VECTORS_IN_SOURCE(Trait.VECTORS) {
    @Override
    public SearchNode apply(SearchNode search, DialectSource engine) {
      if (!engine.isClient()
          || !search.document().holdsVectors()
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
