/** Keeps a pivot's rows equal to its source. */
@NullMarked
package dev.searchwright.internal.summary.pivot;

import org.jspecify.annotations.NullMarked;
