package dev.searchwright.internal.dialect;

import dev.searchwright.Dialect;
import dev.searchwright.internal.json.DialectSource;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.JsonArray;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.schema.MappingType;
import dev.searchwright.internal.tree.AggregationNode;
import dev.searchwright.internal.tree.AggregationType;
import dev.searchwright.internal.tree.LiteralNode;
import dev.searchwright.internal.tree.NodeType;
import dev.searchwright.internal.tree.SearchNode;
import dev.searchwright.internal.tree.Trees;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/** The differences and faults in aggregations. */
enum AggregationWorkaround implements Workaround {
  /** The engines refuse a sampler without children, so it is given an empty one. */
  CHILD_FOR_SAMPLER(AggregationType.SAMPLER, AggregationType.DIVERSIFIED_SAMPLER) {
    @Override
    AggregationNode change(AggregationNode sampler, DialectSource engine) {
      return sampler.children().isEmpty()
          ? sampler.withChildren(List.of(AggregationNode.filter("none", LiteralNode.NONE)))
          : sampler;
    }
  },

  /**
   * The engines count a document without a value against the number 0, or against a shard's first
   * keyword. It is given a value of its own, which they take only in a map if the field is a
   * keyword, or an index lacks it.
   */
  OWN_VALUE_FOR_MISSING(AggregationType.DIVERSIFIED_SAMPLER) {
    @Override
    AggregationNode change(AggregationNode sampler, DialectSource engine) {
      Options options = sampler.options();
      boolean keyword = Objects.requireNonNull(sampler.field()).type().isString();
      if (!options.has("execution_hint")) {
        options = options.with("execution_hint", "map");
      }
      if (!options.has("missing")) {
        options = keyword ? options.with("missing", "\0") : options.with("missing", (1L << 53) - 3);
      }
      return sampler.with(options);
    }
  },

  /** Without a script, OpenSearch takes a short cut that confuses nanoseconds with milliseconds. */
  SCRIPT_FOR_NANOS(AggregationType.DATE_RANGE, AggregationType.AUTO_DATE_HISTOGRAM) {
    @Override
    AggregationNode change(AggregationNode dates, DialectSource engine) {
      return dates.reads(MappingType.DATE_NANOS)
              && !dates.options().has("script")
              && engine.require(dates.type() + " on date_nanos") == Dialect.OPENSEARCH
          ? dates.with(dates.options().with("script", "_value"))
          : dates;
    }
  },

  /** OpenSearch miscounts rings of distance that are out of order. */
  RINGS_IN_ORDER(AggregationType.GEO_DISTANCE) {
    @Override
    AggregationNode change(AggregationNode distance, DialectSource engine) {
      if (!(distance.options().get("ranges") instanceof JsonArray given)) {
        return distance;
      }
      List<Fragment> rings = new ArrayList<>(given.elements());
      rings.sort(
          Comparator.comparingDouble(
              ring ->
                  ((Options) ring).get("from") instanceof Fragment.Fraction from
                      ? from.value()
                      : 0));
      return distance.with(distance.options().with("ranges", Fragment.array(rings)));
    }
  },

  /**
   * In its default zone, OpenSearch pages through dates by a short cut that fails on the page after
   * the last.
   */
  ZONE_FOR_DATE_SOURCES(AggregationType.COMPOSITE) {
    @Override
    AggregationNode change(AggregationNode composite, DialectSource engine) {
      return composite.with(
          Trees.rewrite(
              composite.options(),
              AggregationNode.class,
              this::inNamedZone,
              AggregationType.DATE_HISTOGRAM));
    }

    private AggregationNode inNamedZone(AggregationNode source) {
      String zone = source.options().text("time_zone");
      return zone == null || zone.equals("Z")
          ? source.with(source.options().with("time_zone", "UTC"))
          : source;
    }
  },

  /** See {@link SourceScripts}. */
  ONE_VALUE_FOR_EACH_BUCKET(AggregationType.COMPOSITE) {
    @Override
    AggregationNode change(AggregationNode composite, DialectSource engine) {
      return composite.with(
          Trees.rewrite(
              composite.options(),
              AggregationNode.class,
              source -> SourceScripts.distinct(source, engine)));
    }
  };

  @SuppressWarnings("ImmutableEnumChecker") // It is never written to.
  private final AggregationType[] types;

  AggregationWorkaround(AggregationType... types) {
    this.types = types;
  }

  /** Rewrites one aggregation of its types, at any depth. To see more, override {@link #apply}. */
  abstract AggregationNode change(AggregationNode aggregation, DialectSource engine);

  @Override
  public SearchNode apply(SearchNode search, DialectSource engine) {
    return Trees.rewrite(search, AggregationNode.class, found -> change(found, engine), types);
  }

  @Override
  public long bits() {
    return NodeType.bits(types);
  }
}
