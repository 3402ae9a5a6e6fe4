package dev.searchwright.internal.tree;

import java.util.Locale;

/** The types of aggregation, the usual ones first. The text of each is its name in the DSL. */
public enum AggregationType implements NodeType {
  TERMS,
  AVG,
  SUM,
  MIN,
  MAX,
  FILTER,
  DATE_HISTOGRAM,
  HISTOGRAM,
  RANGE,
  STATS,
  CARDINALITY,
  VALUE_COUNT,
  NESTED,
  TOP_HITS,
  PERCENTILES,
  FILTERS,
  COMPOSITE,
  REVERSE_NESTED,
  GLOBAL,
  MISSING,
  SAMPLER,
  MULTI_TERMS,
  RARE_TERMS,
  SIGNIFICANT_TERMS,
  SIGNIFICANT_TEXT,
  AUTO_DATE_HISTOGRAM,
  DATE_RANGE,
  IP_RANGE,
  ADJACENCY_MATRIX,
  GEO_DISTANCE,
  GEOHASH_GRID,
  GEOTILE_GRID,
  GEO_BOUNDS,
  GEO_CENTROID,
  VARIABLE_WIDTH_HISTOGRAM,
  DIVERSIFIED_SAMPLER,
  IP_PREFIX,
  EXTENDED_STATS,
  PERCENTILE_RANKS,
  MEDIAN_ABSOLUTE_DEVIATION,
  WEIGHTED_AVG,
  MATRIX_STATS,
  SCRIPTED_METRIC,
  CHILDREN,
  PARENT,
  DERIVATIVE,
  CUMULATIVE_SUM,
  SERIAL_DIFF,
  MOVING_FN,
  BUCKET_SCRIPT,
  BUCKET_SELECTOR,
  BUCKET_SORT,
  AVG_BUCKET,
  SUM_BUCKET,
  MIN_BUCKET,
  MAX_BUCKET,
  STATS_BUCKET,
  EXTENDED_STATS_BUCKET,
  PERCENTILES_BUCKET,
  /** A user's own JSON. */
  RAW;

  /** Interned, as the writer knows a name that it has seen quickest by its identity. */
  private final String text = name().toLowerCase(Locale.ROOT).intern();

  /** Whether its buckets form a series. */
  public boolean isHistogram() {
    return this == HISTOGRAM || this == DATE_HISTOGRAM || this == AUTO_DATE_HISTOGRAM;
  }

  /** Whether it returns only its top {@code size} buckets. */
  public boolean hasSize() {
    return switch (this) {
      case TERMS, MULTI_TERMS, SIGNIFICANT_TERMS, SIGNIFICANT_TEXT, GEOHASH_GRID, GEOTILE_GRID ->
          true;
      default -> false;
    };
  }

  /** Whether a bucket's key is a value of the field. */
  public boolean hasValueKeys() {
    return switch (this) {
      case TERMS, RARE_TERMS, SIGNIFICANT_TERMS, DATE_HISTOGRAM, AUTO_DATE_HISTOGRAM -> true;
      default -> false;
    };
  }

  /** Whether its body is a query or a user's JSON, rather than options. */
  public boolean takesNoOptions() {
    return this == FILTER || this == RAW;
  }

  @Override
  @SuppressWarnings("EnumOrdinal") // The bit is never stored.
  public long bit() {
    return NodeType.sharedBit(Long.SIZE - 1 - ordinal());
  }

  @Override
  public String toString() {
    return text;
  }
}
