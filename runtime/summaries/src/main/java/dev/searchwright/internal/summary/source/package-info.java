/** Reads a job's source: checks its mapping, and calculates its groups a page at a time. */
@NullMarked
package dev.searchwright.internal.summary.source;

import org.jspecify.annotations.NullMarked;
