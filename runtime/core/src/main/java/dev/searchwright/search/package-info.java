/** A whole search request and its typed result. */
@NullMarked
package dev.searchwright.search;

import org.jspecify.annotations.NullMarked;
