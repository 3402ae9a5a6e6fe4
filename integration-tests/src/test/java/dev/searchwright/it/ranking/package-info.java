/** Rank features and sparse vectors. */
@NullMarked
package dev.searchwright.it.ranking;

import org.jspecify.annotations.NullMarked;
