/** Stored queries, and the search for those that match a document. */
@NullMarked
package dev.searchwright.it.percolation;

import org.jspecify.annotations.NullMarked;
