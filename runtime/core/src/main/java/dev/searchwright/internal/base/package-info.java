/** Argument checks and small conversions that every other package uses. Not exported. */
@NullMarked
package dev.searchwright.internal.base;

import org.jspecify.annotations.NullMarked;
