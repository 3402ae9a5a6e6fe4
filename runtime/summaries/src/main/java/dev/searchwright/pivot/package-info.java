/** Pivots and rollups: their definitions, the client's runners, and the engines' own jobs. */
@NullMarked
package dev.searchwright.pivot;

import org.jspecify.annotations.NullMarked;
