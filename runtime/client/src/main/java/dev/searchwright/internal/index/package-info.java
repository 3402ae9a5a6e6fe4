/** Compares live indexes and templates with a class, and changes them to fit. Not exported. */
@NullMarked
package dev.searchwright.internal.index;

import org.jspecify.annotations.NullMarked;
