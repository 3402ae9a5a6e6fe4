/** Follows the work that an engine does in the background, such as a reindex. */
@NullMarked
package dev.searchwright.internal.tasks;

import org.jspecify.annotations.NullMarked;
