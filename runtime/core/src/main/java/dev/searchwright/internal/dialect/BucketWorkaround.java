package dev.searchwright.internal.dialect;

import dev.searchwright.internal.json.DialectSource;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.JsonArray;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.rules.Counts;
import dev.searchwright.internal.rules.Handwritten;
import dev.searchwright.internal.rules.Place;
import dev.searchwright.internal.rules.RangeCuts;
import dev.searchwright.internal.tree.AggregationNode;
import dev.searchwright.internal.tree.AggregationType;
import dev.searchwright.internal.tree.NodeType;
import dev.searchwright.internal.tree.SearchNode;
import dev.searchwright.internal.tree.Trait;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The faults that depend on where an aggregation stands. {@link BucketReplies} reads what these
 * send.
 */
enum BucketWorkaround implements Workaround {
  /**
   * An automatic date histogram merges buckets whose children have been cut to their size and
   * minimum count. So they return as much as a shard does, and are cut as they are read.
   */
  UNCUT_UNDER_AUTO_DATES(
      AggregationType.TERMS,
      AggregationType.MULTI_TERMS,
      AggregationType.HISTOGRAM,
      AggregationType.DATE_HISTOGRAM,
      AggregationType.GEOHASH_GRID,
      AggregationType.GEOTILE_GRID,
      AggregationType.IP_PREFIX) {
    @Override
    public long bits() {
      return AggregationType.AUTO_DATE_HISTOGRAM.bit();
    }

    @Override
    AggregationNode change(Place place, DialectSource engine) {
      if (!place.isUnder(AggregationType.AUTO_DATE_HISTOGRAM) || !place.isCut()) {
        return place.node();
      }
      Options options = place.node().options();
      options = place.count("min_doc_count", 1) > 1 ? options.with("min_doc_count", 1) : options;
      if (place.node().type().hasSize()) {
        long size = Math.max(place.count("size", 10), place.count("shard_size", shardSize(place)));
        options = options.with("size", size).with("shard_size", size);
      }
      Options meta =
          Handwritten.members(place.node().outer().get("meta")).with(BucketReplies.UNCUT, true);
      return place.node().with(options).withOuter(place.node().outer().with("meta", meta));
    }
  },

  /**
   * In the order of keys a shard sends only {@code size} terms, which may all turn out to have too
   * few documents. It is asked for many more, and if it leaves any out the result has no error
   * bound.
   */
  MORE_TERMS_FOR_A_MINIMUM_IN_KEY_ORDER(AggregationType.TERMS, AggregationType.MULTI_TERMS) {
    @Override
    public long bits() {
      return Trait.REFERENCE.bit();
    }

    @Override
    AggregationNode change(Place place, DialectSource engine) {
      Options options = place.node().options();
      return hasMinimumInKeyOrder(place) && !options.has("shard_size")
          ? place.node().with(options.with("shard_size", shardSize(place)))
          : place.node();
    }
  },

  /** See {@link EmptyFigures}. */
  EMPTY_FIGURES_LAST(
      AggregationType.TERMS,
      AggregationType.MULTI_TERMS,
      AggregationType.HISTOGRAM,
      AggregationType.DATE_HISTOGRAM) {
    @Override
    public long bits() {
      return Trait.REFERENCE.bit();
    }

    @Override
    AggregationNode change(Place place, DialectSource engine) {
      return EmptyFigures.last(place.node(), engine);
    }
  },

  /** See {@link StandIns#forRareTerms}. */
  TERMS_FOR_RARE_TERMS(AggregationType.RARE_TERMS) {
    @Override
    AggregationNode change(Place place, DialectSource engine) {
      return StandIns.forRareTerms(place);
    }
  },

  /** See {@link StandIns#forMatrix}. */
  FILTERS_FOR_MATRIX(AggregationType.ADJACENCY_MATRIX) {
    @Override
    AggregationNode change(Place place, DialectSource engine) {
      return StandIns.forMatrix(place);
    }
  },

  /**
   * A sort without keys would cut ranges in the order of their ends, so only those that it is to
   * keep are sent.
   */
  RANGES_CUT_AS_GIVEN(
      AggregationType.RANGE,
      AggregationType.DATE_RANGE,
      AggregationType.IP_RANGE,
      AggregationType.GEO_DISTANCE) {
    @Override
    AggregationNode change(Place place, DialectSource engine) {
      AggregationNode node = place.node();
      if (!node.has(AggregationType.BUCKET_SORT)
          || !RangeCuts.onlyCuts(place)
          || !place.children(AggregationType.BUCKET_SELECTOR).isEmpty()) {
        return node;
      }
      Stream<Fragment> ranges = JsonArray.in(node.options(), "ranges").elements().stream();
      for (AggregationNode cut : place.children(AggregationType.BUCKET_SORT)) {
        ranges =
            ranges
                .skip(Counts.of(cut.options(), "from", 0))
                .limit(Counts.of(cut.options(), "size", Long.MAX_VALUE));
      }
      List<Fragment> kept = ranges.toList();
      return kept.isEmpty()
          ? node
          : node.with(node.options().with("ranges", Fragment.array(kept)))
              .withChildren(
                  node.children().stream()
                      .filter(child -> child.type() != AggregationType.BUCKET_SORT)
                      .toList());
    }
  },

  /** See {@link AddressFilters}. */
  FILTERS_FOR_ADDRESS_RANGES(AggregationType.IP_RANGE) {
    @Override
    AggregationNode change(Place place, DialectSource engine) {
      return AddressFilters.forRanges(place, engine);
    }
  },

  /**
   * Multi-terms hand no scores to their children, unless these run afterwards in a pass of their
   * own.
   */
  SECOND_PASS_FOR_SCORES(AggregationType.MULTI_TERMS) {
    @Override
    AggregationNode change(Place place, DialectSource engine) {
      AggregationNode node = place.node();
      return node.has(
                  AggregationType.TOP_HITS,
                  AggregationType.SAMPLER,
                  AggregationType.DIVERSIFIED_SAMPLER,
                  AggregationType.SCRIPTED_METRIC)
              && !node.options().has("collect_mode")
          ? node.with(node.options().with("collect_mode", "breadth_first"))
          : node;
    }
  };

  /** The terms that a shard sends at least, where it cannot tell which are wanted. */
  private static final long MANY_TERMS = 1000;

  @SuppressWarnings("ImmutableEnumChecker") // It is an unmodifiable set.
  private final Set<AggregationType> types;

  private final long bits;

  BucketWorkaround(AggregationType... types) {
    this.types = Set.of(types);
    this.bits = NodeType.bits(types);
  }

  abstract AggregationNode change(Place place, DialectSource engine);

  @Override
  public SearchNode apply(SearchNode search, DialectSource engine) {
    return Place.rewrite(search, types, place -> change(place, engine));
  }

  @Override
  public long bits() {
    return bits;
  }

  private static boolean hasMinimumInKeyOrder(Place place) {
    return place.count("min_doc_count", 1) > 1 && place.firstOrder().has("_key");
  }

  /** As the engines choose it for other orders, but for a minimum in the order of keys. */
  private static long shardSize(Place place) {
    return Math.min(
        Integer.MAX_VALUE,
        place.count("size", 10) * 3 / 2 + (hasMinimumInKeyOrder(place) ? MANY_TERMS : 10));
  }
}
