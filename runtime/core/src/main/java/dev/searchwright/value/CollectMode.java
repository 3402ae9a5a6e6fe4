package dev.searchwright.value;

/** When a terms aggregation runs its children. It changes the cost, and not the result. */
public enum CollectMode {
  /** At once, for every value. It suits a field with few values. */
  DEPTH_FIRST,
  /** Afterwards, only for the top values. It suits a field with many more values than buckets. */
  BREADTH_FIRST
}
