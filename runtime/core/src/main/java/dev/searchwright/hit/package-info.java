/** The documents that a search found. */
@NullMarked
package dev.searchwright.hit;

import org.jspecify.annotations.NullMarked;
