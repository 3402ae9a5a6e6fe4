/**
 * The streaming JSON reader and writer, and the canonical form that stored hashes cover. Not
 * exported.
 */
@NullMarked
package dev.searchwright.internal.json;

import org.jspecify.annotations.NullMarked;
