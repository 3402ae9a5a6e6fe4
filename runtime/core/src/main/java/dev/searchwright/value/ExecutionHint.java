package dev.searchwright.value;

/** How a terms aggregation tells strings apart. It changes the cost, and no count. */
public enum ExecutionHint {
  /** By a number for each value in the shard, which is worked out once. It is the default. */
  GLOBAL_ORDINALS,
  /** By the values themselves. It suits a query that matches few documents. */
  MAP
}
