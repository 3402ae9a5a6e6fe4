package dev.searchwright.internal.index;

import dev.searchwright.value.Mismatch;

/**
 * One way in which an index is not what a class declares.
 *
 * @param harmful whether it makes a search or a write wrong
 */
public record Difference(Mismatch mismatch, Remedy remedy, boolean harmful) {
  /** What it takes to mend a difference, from the least to the most. */
  public enum Remedy {
    /** A change of the mapping or the settings. */
    IN_PLACE,
    /** Such a change, after which the stored documents have to be indexed again. */
    REWRITE,
    /** A new index, but new fields can be added meanwhile. */
    NEW_INDEX_LATER,
    /** A new index. */
    NEW_INDEX,
    /** Nothing can, as the data is gone. */
    NONE;

    public boolean needsNewIndex() {
      return this == NEW_INDEX || this == NEW_INDEX_LATER;
    }
  }
}
