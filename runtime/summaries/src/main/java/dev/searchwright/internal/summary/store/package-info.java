/** What pivots and rollups share in storing: destinations, checkpoints and the order of writes. */
@NullMarked
package dev.searchwright.internal.summary.store;

import org.jspecify.annotations.NullMarked;
