/** Reads pivots and rollups. */
@NullMarked
package dev.searchwright.processor.read.summary;

import org.jspecify.annotations.NullMarked;
