package dev.searchwright.internal.dialect;

import dev.searchwright.Dialect;
import dev.searchwright.internal.json.DialectSource;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.Json;
import dev.searchwright.internal.json.JsonArray;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.schema.MappingType;
import dev.searchwright.internal.schema.SpringEntity;
import dev.searchwright.internal.tree.AggregationNode;
import dev.searchwright.internal.tree.AggregationType;
import dev.searchwright.internal.tree.LiteralNode;
import dev.searchwright.internal.tree.NodeType;
import dev.searchwright.internal.tree.OperandNode;
import dev.searchwright.internal.tree.QueryNode;
import dev.searchwright.internal.tree.QueryType;
import dev.searchwright.internal.tree.SearchNode;
import dev.searchwright.internal.tree.SectionType;
import dev.searchwright.internal.tree.Trait;
import dev.searchwright.internal.tree.Trees;
import java.util.List;
import java.util.Objects;

/** The differences and faults in queries, wherever in a request those stand. */
enum QueryWorkaround implements Workaround {
  /**
   * OpenSearch has a {@code knn} of its own, with the field as a level and other names. Its
   * candidates are a factor to oversample by: before 3.5, {@code ef_search} would replace {@code
   * k}.
   */
  KNN_SPELLING(QueryType.KNN) {
    @Override
    public SearchNode apply(SearchNode search, DialectSource engine) {
      return Trees.rewrite(search, OperandNode.class, knn -> spelt(knn, engine), QueryType.KNN);
    }

    private OperandNode spelt(OperandNode knn, DialectSource engine) {
      FieldModel<?> field = Objects.requireNonNull(knn.field());
      if (engine.require("The knn query on " + field.path()) == Dialect.ELASTICSEARCH) {
        return knn;
      }
      Options options = knn.options().without("field").without("num_candidates");
      String candidates = knn.options().text("num_candidates");
      if (candidates != null && !options.has("rescore")) {
        double factor =
            Double.parseDouble(candidates)
                / Double.parseDouble(Objects.requireNonNull(options.text("k")));
        options =
            options.with("rescore", Options.NONE.with("oversample_factor", Math.min(100, factor)));
      }
      return OperandNode.underField(QueryType.KNN, field, "vector", knn.operand()).with(options);
    }
  },

  /**
   * The engines round {@code lte} and {@code gt} up to the last millisecond of a unit, short of its
   * last nanoseconds. The start of the next unit is sent instead, with {@code lt} or {@code gte}.
   * As those round down, each rounding is followed by the way to the unit's last second.
   */
  ROUNDED_ENDS_ON_NANOS(Trait.NANOS) {
    @Override
    public SearchNode apply(SearchNode search, DialectSource engine) {
      return Trees.rewrite(search, OperandNode.class, this::toNextUnit, QueryType.RANGE);
    }

    private OperandNode toNextUnit(OperandNode range) {
      FieldModel<?> field = range.field();
      return field == null || field.type() != MappingType.DATE_NANOS
          ? range
          : range.with(moved(moved(range.options(), "lte", "lt"), "gt", "gte"));
    }

    private Options moved(Options ends, String from, String to) {
      return ends.get(from) instanceof Fragment.Text end
              && end.value().matches("(now|.*\\|\\|).*/.*")
              && !ends.has(to)
          ? ends.without(from)
              .with(to, end.value().replaceAll("/([smhdwMy])", "/$1+1$1-1s") + "+1s")
          : ends;
    }
  },

  /**
   * Elasticsearch fits a date histogram to the query's range, and fails if one on nanoseconds has
   * no start. No such date is before 1970.
   */
  START_FOR_RANGES_OF_NANOS(Trait.NANOS) {
    @Override
    public SearchNode apply(SearchNode search, DialectSource engine) {
      return engine.mayBe(Dialect.ELASTICSEARCH)
              && Trees.find(
                      search,
                      AggregationNode.class,
                      AggregationType.DATE_HISTOGRAM,
                      AggregationType.AUTO_DATE_HISTOGRAM)
                  .stream()
                  .anyMatch(dates -> dates.reads(MappingType.DATE_NANOS))
          ? Trees.rewrite(search, OperandNode.class, this::withStart, QueryType.RANGE)
          : search;
    }

    private OperandNode withStart(OperandNode range) {
      FieldModel<?> field = range.field();
      Options ends = range.options();
      return field == null
              || field.type() != MappingType.DATE_NANOS
              || ends.has("gt")
              || ends.has("gte")
          ? range
          : range.with(ends.with("gte", "1970-01-01T00:00:00Z"));
    }
  },

  /** See {@link ScriptGuards}. */
  NO_SCRIPT_ON_ELEMENTS(QueryType.SCRIPT, QueryType.SCRIPT_SCORE, QueryType.FUNCTION_SCORE) {
    @Override
    public SearchNode apply(SearchNode search, DialectSource engine) {
      return Workarounds.hasRoom(search, 3)
              && ScriptGuards.mayMeetElements(search)
              && engine.ask() == Dialect.OPENSEARCH
          ? search.withQuery((QueryNode) ScriptGuards.onDocuments(search.query(), true))
          : search;
    }
  },

  /**
   * Aggregations that take a short cut for a plain query forget the minimum score, unless it is in
   * the query.
   */
  MINIMUM_SCORE_IN_THE_QUERY(Trait.MIN_SCORE) {
    @Override
    public SearchNode apply(SearchNode search, DialectSource engine) {
      Fragment least = search.aggregations().isEmpty() ? null : search.options().get("min_score");
      return least == null
              || search.options().has("knn")
              || !Workarounds.hasRoom(search, 2)
              || !(search.query().scores() || search.query().isAbsent())
          ? search
          : search.withQuery(
              OperandNode.ranking(QueryType.FUNCTION_SCORE, "query", search.query())
                  .with(Options.NONE.with("min_score", least)));
    }
  },

  /**
   * If the query is a range on a composite's first source, Elasticsearch reads only the values in
   * that range, and so loses the buckets of a list's other values. It does not look into a {@code
   * function_score}.
   */
  ALL_VALUES_OF_A_MATCHED_LIST(AggregationType.COMPOSITE) {
    @Override
    public SearchNode apply(SearchNode search, DialectSource engine) {
      QueryNode query = search.query();
      if (!engine.mayBe(Dialect.ELASTICSEARCH)
          || !Workarounds.hasRoom(search, 3)
          || search.aggregations().stream().noneMatch(top -> startsWithListIn(top, query))) {
        return search;
      }
      QueryNode hidden = OperandNode.ranking(QueryType.FUNCTION_SCORE, "query", query);
      return search.withQuery(query.scores() ? hidden : hidden.unscored());
    }

    private boolean startsWithListIn(AggregationNode composite, QueryNode query) {
      List<AggregationNode> sources = Trees.find(composite.options(), AggregationNode.class);
      FieldModel<?> first = sources.isEmpty() ? null : sources.get(0).field();
      return first != null
          && SourceScripts.repeatsValues(first)
          && Trees.find(query, OperandNode.class, QueryType.RANGE, QueryType.TERM, QueryType.TERMS)
              .stream()
              .map(OperandNode::field)
              .anyMatch(field -> field != null && field.path().equals(first.path()));
    }
  },

  /**
   * On a {@code wildcard} field OpenSearch finds the empty string only by a pattern, and
   * Elasticsearch only as a term.
   */
  PATTERN_FOR_AN_EMPTY_WILDCARD_VALUE(Trait.WILDCARD_FIELD) {
    @Override
    public SearchNode apply(SearchNode search, DialectSource engine) {
      return Trees.rewrite(
          search,
          OperandNode.class,
          exact -> orEmpty(exact, engine),
          QueryType.TERM,
          QueryType.TERMS);
    }

    private OperandNode orEmpty(OperandNode exact, DialectSource engine) {
      FieldModel<?> field = exact.field();
      Fragment empty = Fragment.of("");
      boolean wanted =
          exact.operand() instanceof JsonArray values
              ? values.elements().contains(empty)
              : exact.operand().equals(empty);
      if (!wanted
          || field == null
          || field.type() != MappingType.WILDCARD
          || engine.ask() != Dialect.OPENSEARCH) {
        return exact;
      }
      OperandNode pattern = OperandNode.underField(QueryType.REGEXP, field, "value", empty);
      return (exact.type() == QueryType.TERM
              ? pattern
              : OperandNode.constantScore(exact.with(Options.NONE).or(pattern), false))
          .with(exact.options());
    }
  },

  /** An entity that was saved without an id has it in {@code _id} alone. */
  GENERATED_IDS(Trait.ENTITY_ID) {
    @Override
    public SearchNode apply(SearchNode search, DialectSource engine) {
      return Trees.rewrite(search, OperandNode.class, this::orIds, QueryType.TERM, QueryType.TERMS);
    }

    private OperandNode orIds(OperandNode exact) {
      FieldModel<?> field = exact.field();
      if (field == null || !SpringEntity.isId(field)) {
        return exact;
      }
      List<? extends Fragment> values =
          exact.operand() instanceof JsonArray many
              ? many.elements()
              : exact.type() == QueryType.TERM ? List.of(exact.operand()) : List.of();
      // The engines refuse to look for the empty id.
      List<String> ids = values.stream().map(Json::plain).filter(id -> !id.isEmpty()).toList();
      if (ids.isEmpty()) {
        return exact;
      }
      OperandNode byId =
          OperandNode.of(QueryType.IDS, null, "values", Fragment.array(ids, Fragment::of));
      Options matching = exact.options().without("boost").without("_name");
      return OperandNode.constantScore(exact.with(matching).or(byId), false)
          .with(exact.options().without("case_insensitive"));
    }
  },

  /** Given suggesters and no query, the engines look for no hits, and count none. */
  HITS_BESIDE_SUGGESTIONS(
      SectionType.COMPLETION_SUGGESTER,
      SectionType.TERM_SUGGESTER,
      SectionType.PHRASE_SUGGESTER,
      SectionType.SHARED_TEXT) {
    @Override
    public SearchNode apply(SearchNode search, DialectSource engine) {
      return search.query().isAbsent()
              && !search.suggesters().isEmpty()
              && !wantsNothingElse(search)
          ? search.withQuery(LiteralNode.ALL)
          : search;
    }

    private boolean wantsNothingElse(SearchNode search) {
      return "0".equals(search.options().text("size"))
          && "false".equals(search.options().text("track_total_hits"))
          && search.aggregations().isEmpty();
    }
  };

  private final long bits;

  QueryWorkaround(NodeType... types) {
    this.bits = NodeType.bits(types);
  }

  @Override
  public long bits() {
    return bits;
  }
}
