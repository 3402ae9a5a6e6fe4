package dev.searchwright.search;

import dev.searchwright.internal.schema.IndexBase;
import dev.searchwright.internal.schema.Target;

/** A document class under a name other than its own. */
final class OtherIndex<D> extends IndexBase<D> implements Index<D> {
  OtherIndex(Target<D> target) {
    super(target);
  }
}
