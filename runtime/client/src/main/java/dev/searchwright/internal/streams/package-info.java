/** Walks all hits or buckets of a search, a page at a time. */
@NullMarked
package dev.searchwright.internal.streams;

import org.jspecify.annotations.NullMarked;
