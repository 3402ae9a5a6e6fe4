package dev.searchwright.internal.rules;

import dev.searchwright.Dialect;
import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.json.DialectSource;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.schema.FieldRules;
import dev.searchwright.internal.schema.Relation;
import dev.searchwright.internal.tree.AggregationNode;
import dev.searchwright.internal.tree.AggregationType;
import dev.searchwright.internal.tree.NodeType;
import dev.searchwright.internal.tree.QueryNode;
import dev.searchwright.internal.tree.SearchNode;
import dev.searchwright.internal.tree.SectionType;
import dev.searchwright.internal.tree.Trait;
import dev.searchwright.internal.tree.Trees;
import dev.searchwright.internal.tree.Truth;

/** What only a finished request shows, checked just before it is written. */
public enum RequestRule {
  /**
   * A page that was cut short on each shard is not the start of the order, so the next would skip
   * hits.
   */
  WHOLE_PAGES(Trait.PAGE) {
    @Override
    void check(SearchNode search, DialectSource engine) {
      Checks.that(
          !search.isPaged() || search.options().isZero("terminate_after"),
          "A search cannot combine",
          "after() with terminateAfter(), as later pages would skip hits");
    }
  },

  /** Exact conditions score 0, so a minimum above that would drop every hit. */
  SCORES_FOR_A_MINIMUM(Trait.MIN_SCORE) {
    @Override
    void check(SearchNode search, DialectSource engine) {
      if (search.options().get("min_score") instanceof Fragment.Fraction least
          && least.value() > 0) {
        QueryNode query = search.query();
        // With no condition at all, each hit scores 1.
        Checks.that(
            query.scores() || query.truth() != Truth.DEPENDS || search.options().has("knn"),
            "minScore()",
            "would drop every hit, as exact conditions alone score 0. Leave it out when no condition scores, or give one a score with boost(…)");
      }
    }
  },

  /** The engines take a median only of one document's own values. */
  NO_NESTED_MEDIAN(Trait.COMPUTED_KEY) {
    @Override
    void check(SearchNode search, DialectSource engine) {
      NestedSorts.requireNoMedian(search);
    }
  },

  /** OpenSearch looks a value's background up in the index, even where there are doc values. */
  INDEXED_BACKGROUND(AggregationType.SIGNIFICANT_TERMS) {
    @Override
    void check(SearchNode search, DialectSource engine) {
      for (AggregationNode significant :
          Trees.find(search, AggregationNode.class, AggregationType.SIGNIFICANT_TERMS)) {
        FieldModel<?> field = significant.field();
        if (field != null
            && field.parameters().has("index")
            && engine.ask() == Dialect.OPENSEARCH) {
          FieldRules.requireIndexed(field, "on OpenSearch, significantTerms()");
        }
      }
    }
  },

  /** OpenSearch has no {@code ip_prefix}, and Elasticsearch drops what pipelines below one give. */
  PREFIXES_ON_ELASTICSEARCH(AggregationType.IP_PREFIX) {
    @Override
    void check(SearchNode search, DialectSource engine) {
      for (AggregationNode prefix :
          Trees.find(search, AggregationNode.class, AggregationType.IP_PREFIX)) {
        Checks.that(
            engine.ask() != Dialect.OPENSEARCH,
            prefix.name(),
            "needs Elasticsearch, as OpenSearch has no ip_prefix: list the subnets in ipSubnets(…)");
        for (AggregationNode below : Trees.find(prefix, AggregationNode.class)) {
          Checks.that(
              below.type() != AggregationType.BUCKET_SORT
                  && !below.references().has("buckets_path"),
              below.name(),
              "cannot stand under ipPrefix, where Elasticsearch runs no pipeline: list the subnets in ipSubnets(…)");
        }
      }
    }
  },

  /** See {@link ComputedRule}. */
  COMPUTED_FIELDS(SectionType.COMPUTED_FIELD) {
    @Override
    void check(SearchNode search, DialectSource engine) {
      ComputedRule.check(search, engine);
    }
  },

  /** See {@link AutoDateRule}. */
  MERGEABLE_AUTO_DATES(AggregationType.AUTO_DATE_HISTOGRAM) {
    @Override
    void check(SearchNode search, DialectSource engine) {
      AutoDateRule.check(search);
    }
  },

  /** See {@link RangeCuts}. */
  RANGES_CUT_IN_ONE_ORDER(AggregationType.BUCKET_SORT) {
    @Override
    void check(SearchNode search, DialectSource engine) {
      Place.forEach(search, RangeCuts::check);
    }
  };

  private static final RequestRule[] ALL = values();

  /** The bits that trigger any of them. An ordinary request has none. */
  private static final long ANY;

  static {
    long any = 0;
    for (RequestRule rule : ALL) {
      any |= rule.bits;
    }
    ANY = any;
  }

  private final long bits;

  /** A rule sees only the requests that may hold one of these types; with none given, all. */
  RequestRule(NodeType... types) {
    this.bits = NodeType.bits(types);
  }

  abstract void check(SearchNode search, DialectSource engine);

  public static void checkAll(SearchNode search, DialectSource engine) {
    Relation joined = search.document().relation();
    if (joined != null) {
      JoinRule.check(search, joined);
    }
    if ((search.types & ANY) == 0) {
      return;
    }
    for (RequestRule rule : ALL) {
      if ((search.types & rule.bits) != 0) {
        rule.check(search, engine);
      }
    }
  }
}
