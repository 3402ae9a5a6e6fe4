/** Copies an index that is being written to, and replaces it with the copy. Not exported. */
@NullMarked
package dev.searchwright.internal.migration;

import org.jspecify.annotations.NullMarked;
