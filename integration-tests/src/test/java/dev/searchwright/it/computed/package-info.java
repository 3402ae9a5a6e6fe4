/** Computed fields on the engines. */
@NullMarked
package dev.searchwright.it.computed;

import org.jspecify.annotations.NullMarked;
