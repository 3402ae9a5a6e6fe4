/**
 * Where the engines differ, and the ways round their faults. Each {@link
 * dev.searchwright.internal.dialect.Workaround} is a constant of an enum here, and rewrites a whole
 * request just before it is written. Not exported.
 */
@NullMarked
package dev.searchwright.internal.dialect;

import org.jspecify.annotations.NullMarked;
