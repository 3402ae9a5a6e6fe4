package dev.searchwright.internal.dialect;

import dev.searchwright.Dialect;
import dev.searchwright.internal.json.DialectSource;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.Json;
import dev.searchwright.internal.json.JsonArray;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.rules.Handwritten;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.schema.MappingType;
import dev.searchwright.internal.schema.Relation;
import dev.searchwright.internal.tree.AggregationNode;
import dev.searchwright.internal.tree.AggregationType;
import dev.searchwright.internal.tree.ComputedNode;
import dev.searchwright.internal.tree.OperandNode;
import dev.searchwright.internal.tree.QueryType;
import dev.searchwright.internal.tree.SearchNode;
import dev.searchwright.internal.tree.SectionType;
import dev.searchwright.internal.tree.Trees;
import java.util.Collection;
import java.util.List;

/**
 * Defines the computed fields that a request uses, and mends what OpenSearch does wrong with them.
 * These run last, as other workarounds add conditions on the fields that they find.
 */
enum ComputedWorkaround implements Workaround {
  /** See {@link ComputedOrder}. */
  SCRIPTS_FOR_SORT_KEYS {
    @Override
    SearchNode forOpenSearch(SearchNode search) {
      return ComputedOrder.byScripts(search);
    }
  },

  /**
   * Aggregations take a derived field's whole numbers and dates as doubles, and so round them. They
   * read a script instead, but for addresses, which a script cannot give.
   */
  SCRIPTS_FOR_AGGREGATIONS {
    @Override
    SearchNode forOpenSearch(SearchNode search) {
      return Trees.rewrite(
          search,
          AggregationNode.class,
          node ->
              node.type() == AggregationType.TOP_HITS
                  ? node
                  : node.with(
                      (Options)
                          scripted(node.options(), node.type() != AggregationType.WEIGHTED_AVG)));
    }

    /** An aggregation on several fields has an object for each. */
    private Fragment scripted(Fragment part, boolean typed) {
      if (part instanceof Options source && source.get("field") instanceof ComputedNode field) {
        MappingType type = field.valueType();
        Options script =
            source
                .without("field")
                .with("script", ComputedScripts.then(field, "return values;", Options.NONE));
        return type == MappingType.IP
            ? source
            : !typed
                ? script
                : script.with(
                    "value_type", type == MappingType.KEYWORD ? "string" : type.toString());
      }
      return part instanceof Options members
          ? members.map(member -> scripted(member, typed))
          : part instanceof JsonArray array ? array.map(each -> scripted(each, typed)) : part;
    }
  },

  /**
   * {@code exists} finds nothing, and a list of both booleans fails. Those ask a second field,
   * which says whether the first has a value.
   */
  FLAG_FOR_EXISTS {
    @Override
    SearchNode forOpenSearch(SearchNode search) {
      return Trees.rewrite(
          search, OperandNode.class, this::flagged, QueryType.EXISTS, QueryType.TERMS);
    }

    private OperandNode flagged(OperandNode query) {
      ComputedNode field =
          query.operand() instanceof ComputedNode named ? named : ComputedNode.of(query.field());
      if (field == null || (query.type() == QueryType.TERMS && !hasBoth(field, query.operand()))) {
        return query;
      }
      ComputedNode flag = new ComputedNode(field.path() + ANY, field.valueType(), field.script());
      Fragment yes = flag.writtenAs(Fragment.array(List.of(Fragment.of(true))));
      return OperandNode.of(QueryType.TERMS, query.field(), flag.path(), yes).with(query.options());
    }

    private boolean hasBoth(ComputedNode field, Fragment values) {
      return field.valueType() == MappingType.BOOLEAN
          && values instanceof JsonArray array
          && array.elements().stream().map(Json::plain).distinct().count() > 1;
    }
  },

  /**
   * Under a negation or an {@code or}, OpenSearch 3 also runs the script on nested elements, where
   * it fails for the lack of the document's fields. Other joined classes are kept from it too.
   */
  NO_SCRIPT_ON_NESTED_ELEMENTS {
    @Override
    SearchNode forOpenSearch(SearchNode search) {
      return Trees.rewrite(search, OperandNode.class, this::onDocuments);
    }

    private OperandNode onDocuments(OperandNode query) {
      if (ComputedNode.of(query.field()) == null && !(query.operand() instanceof ComputedNode)) {
        return query;
      }
      Options bool =
          Options.NONE
              .with("must", query.with(query.options().without("boost")))
              .with("must_not", ScriptGuards.ELEMENTS);
      FieldModel<?> field = query.field();
      Relation own = field == null ? null : field.root().relation();
      if (own != null) {
        bool = bool.with("filter", OwnDocuments.isOf(own));
      }
      Fragment boost = query.options().get("boost");
      return OperandNode.of(QueryType.BOOL, null, boost == null ? bool : bool.with("boost", boost));
    }
  },

  /**
   * When it asks whether a shard can match, OpenSearch has forgotten the definitions, and passes
   * the shard by. It asks for a sorted search, and for any that another shard has answered already.
   * It does not look into a {@code dis_max}.
   */
  EVERY_SHARD {
    @Override
    SearchNode forOpenSearch(SearchNode search) {
      return ComputedNode.usedIn(search.query()).isEmpty()
          ? search
          : search.withQuery(
              OperandNode.of(
                  QueryType.DIS_MAX, null, "queries", Fragment.array(List.of(search.query()))));
    }
  },

  /** Each field that the request still names is defined, beside any that were set by hand. */
  DEFINITIONS {
    @Override
    public SearchNode apply(SearchNode search, DialectSource engine) {
      Collection<ComputedNode> used = ComputedNode.usedIn(search);
      if (used.isEmpty()) {
        return search;
      }
      boolean derived = isOpenSearch(search, engine);
      String member = derived ? DERIVED : "runtime_mappings";
      Options definitions = Handwritten.members(search.options().get(member));
      for (ComputedNode field : used) {
        definitions =
            definitions.with(
                field.path(),
                derived ? derived(field) : definition(field.valueType(), field.script()));
      }
      return search.with(search.options().with(member, definitions));
    }

    private Options derived(ComputedNode field) {
      return field.path().endsWith(ANY)
          ? definition(
              MappingType.BOOLEAN,
              ComputedScripts.then(field, "emit(!values.isEmpty());", Options.NONE))
          : definition(
              field.valueType(),
              ComputedScripts.then(field, "for (def each : values) { emit(each); }", Options.NONE));
    }

    private Options definition(MappingType type, Options script) {
      return Options.NONE.with("type", type).with("script", script);
    }
  };

  /** The member of a request that defines OpenSearch's computed fields. */
  static final String DERIVED = "derived";

  /** Ends the path of the field that says whether another has a value. */
  private static final String ANY = "_any";

  SearchNode forOpenSearch(SearchNode search) {
    return search;
  }

  @Override
  public SearchNode apply(SearchNode search, DialectSource engine) {
    return isOpenSearch(search, engine) ? forOpenSearch(search) : search;
  }

  @Override
  public long bits() {
    return SectionType.COMPUTED_FIELD.bit();
  }

  /** False for a request that only shares the bit. */
  private static boolean isOpenSearch(SearchNode search, DialectSource engine) {
    return !ComputedNode.usedIn(search).isEmpty()
        && engine.require("A computed field") == Dialect.OPENSEARCH;
  }
}
