/** Writes a rollup's intervals, and searches them. */
@NullMarked
package dev.searchwright.internal.summary.rollup;

import org.jspecify.annotations.NullMarked;
