package dev.searchwright.internal.dialect;

import dev.searchwright.Dialect;
import dev.searchwright.internal.json.DialectSource;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.rules.Place;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.schema.MappingType;
import dev.searchwright.internal.tree.AggregationNode;
import dev.searchwright.internal.tree.AggregationType;
import dev.searchwright.internal.tree.SearchNode;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * Some aggregations fail when they are asked for the result of a bucket that no document has
 * reached. Each is put inside terms that have one bucket, and none where there is no document.
 */
enum EmptyBuckets implements Workaround {
  /** Significant terms of numbers, dates and other values that have no dictionary. */
  HOLDER_FOR_SIGNIFICANT_NUMBERS(AggregationType.SIGNIFICANT_TERMS) {
    @Override
    boolean fails(Place place, DialectSource engine) {
      FieldModel<?> field = place.node().field();
      // A pipeline's path could not lead through the holder.
      return field != null
          && !field.type().isString()
          && field.type() != MappingType.IP
          && !place.isReadFromBeside();
    }
  },

  /** Bounds, on OpenSearch. Its terms and grids have no empty buckets. */
  HOLDER_FOR_BOUNDS(AggregationType.GEO_BOUNDS) {
    @Override
    boolean fails(Place place, DialectSource engine) {
      Place parent = Objects.requireNonNull(place.above());
      return engine.mayBe(Dialect.OPENSEARCH)
          && switch (parent.node().type()) {
            case TERMS, MULTI_TERMS, GEOHASH_GRID, GEOTILE_GRID, COMPOSITE ->
                parent.count("min_doc_count", 1) == 0;
            default -> true;
          };
    }
  };

  private static final Options ONE_BUCKET =
      Options.NONE
          .with("field", SortDefaults.NO_FIELD)
          .with("missing", "all")
          .with("collect_mode", "depth_first");

  private final AggregationType type;

  EmptyBuckets(AggregationType type) {
    this.type = type;
  }

  /** For one that runs under other buckets. */
  abstract boolean fails(Place place, DialectSource engine);

  @Override
  public SearchNode apply(SearchNode search, DialectSource engine) {
    return Place.rewrite(
        search,
        Set.of(type),
        place -> {
          AggregationNode node = place.node();
          return place.isRepeated()
                  && !node.name().equals(BucketReplies.HELD)
                  && fails(place, engine)
              ? AggregationNode.of(node.name(), AggregationType.TERMS, null, ONE_BUCKET)
                  .withChildren(List.of(node.named(BucketReplies.HELD)))
              : node;
        });
  }

  @Override
  public long bits() {
    return type.bit();
  }
}
